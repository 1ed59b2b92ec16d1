import type {HostWindow} from './members'

type EventClass = new (type: string, init: object) => Event

interface SourceInit extends EventInit {
  source?: Element | null
}

/** `ToggleEvent` and `CommandEvent`: the host's own, or ours. */
export function eventClasses(
  window: HostWindow,
): Record<'ToggleEvent' | 'CommandEvent', EventClass> {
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

  const hosts = window as unknown as Record<string, EventClass | undefined>
  return {
    ToggleEvent: hosts.ToggleEvent ?? ToggleEvent,
    CommandEvent: hosts.CommandEvent ?? CommandEvent,
  }
}
