import type {HostWindow} from './members'

interface SourceInit extends EventInit {
  source?: Element | null
}

/** `ToggleEvent` and `CommandEvent`: the host's own, or ours. */
export function eventClasses(window: HostWindow) {
  class ToggleEvent extends window.Event {
    readonly #oldState: string
    readonly #newState: string
    readonly #source: Element | null

    constructor(type: string, init?: SourceInit & {oldState?: string; newState?: string}) {
      super(type, init)
      this.#oldState = String(init?.oldState ?? '')
      this.#newState = String(init?.newState ?? '')
      this.#source = init?.source ?? null
    }

    get oldState() {
      return this.#oldState
    }

    get newState() {
      return this.#newState
    }

    get source() {
      return this.#source
    }
  }

  class CommandEvent extends window.Event {
    readonly #command: string
    readonly #source: Element | null

    constructor(type: string, init?: SourceInit & {command?: string}) {
      super(type, init)
      this.#command = String(init?.command ?? '')
      this.#source = init?.source ?? null
    }

    get command() {
      return this.#command
    }

    get source() {
      return this.#source
    }
  }

  const ours = {ToggleEvent, CommandEvent}
  const hosts = window as unknown as Partial<typeof ours>
  return {
    ToggleEvent: (hosts.ToggleEvent ?? ToggleEvent) as new (type: string, init: object) => Event,
    CommandEvent: (hosts.CommandEvent ?? CommandEvent) as new (type: string, init: object) => Event,
  }
}
