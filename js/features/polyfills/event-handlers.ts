// Event handler properties such as `onbeforetoggle`.
import {addMissing} from './members'

type Handler = (this: EventTarget, event: Event) => unknown

/** happy-dom calls any property that is named after the event, so it needs no listener of ours. */
export function callsHandlersByName(sample: EventTarget, Event: typeof globalThis.Event): boolean {
  let isCalled = false
  Object.assign(sample, {onprobe: () => (isCalled = true)}).dispatchEvent(new Event('probe'))
  return isCalled
}

export function addEventHandlers(prototype: EventTarget, types: string[], listens: boolean): void {
  for (const type of types) {
    const handlers = new WeakMap<object, Handler>()
    function listener(this: EventTarget, event: Event) {
      if (handlers.get(this)?.call(this, event) === false) event.preventDefault()
    }
    addMissing(prototype, {
      get [`on${type}`]() {
        return handlers.get(this) ?? null
      },
      set [`on${type}`](handler: unknown) {
        if (typeof handler === 'function') {
          handlers.set(this, handler as Handler)
          if (listens) this.addEventListener(type, listener)
        } else {
          handlers.delete(this)
          this.removeEventListener(type, listener)
        }
      },
    })
  }
}
