import {Watcher} from './close-watchers'
import {addEventHandlers, callsHandlersByName} from './event-handlers'
import type {HostWindow} from './members'

/** https://html.spec.whatwg.org/multipage/interaction.html#the-closewatcher-interface */
export function closeWatcherClass(window: HostWindow): unknown {
  const {document, Event} = window
  // Under Vitest, the global `EventTarget` may be Node's, which refuses the host's events.
  const {constructor} = Object.getPrototypeOf(window.Node.prototype) as object

  class CloseWatcher extends (constructor as typeof EventTarget) {
    readonly #watcher = new Watcher(document, {
      cancel: (cancelable) => this.dispatchEvent(new Event('cancel', {cancelable})),
      close: () => this.dispatchEvent(new Event('close')),
    })

    constructor(options?: {signal?: AbortSignal}) {
      super()
      if (options?.signal?.aborted) this.destroy()
      options?.signal?.addEventListener('abort', () => this.destroy())
    }

    requestClose() {
      this.#watcher.requestClose({byScript: true})
    }

    close() {
      this.#watcher.close()
    }

    destroy() {
      this.#watcher.destroy()
    }
  }

  const listens = !callsHandlersByName(new (constructor as typeof EventTarget)(), Event)
  addEventHandlers(CloseWatcher.prototype, ['cancel', 'close'], listens)
  return CloseWatcher
}
