// `beforetoggle` and `toggle`, which dialogs and popovers share.
import {queueTask, realmOf} from './realm'

type State = 'open' | 'closed'

const opposite = (state: State): State => (state === 'open' ? 'closed' : 'open')

const sources = new WeakMap<Element, Element>()
const queuedToggles = new WeakMap<Element, {oldState: State}>()

/** Names the button on whose behalf `run` calls one of the element's public methods. */
export function withSource(element: Element, source: Element, run: () => void): void {
  sources.set(element, source)
  try {
    run()
  } finally {
    sources.delete(element)
  }
}

export function takeSource(element: Element): Element | null {
  const source = sources.get(element) ?? null
  sources.delete(element)
  return source
}

function fire(
  element: Element,
  type: string,
  init: {oldState: State; newState: State; source: Element | null; cancelable?: boolean},
): boolean {
  const event = new (realmOf(element).ToggleEvent)(type, init)
  // jsdom 31's class has no `source`.
  if (!('source' in event)) Object.defineProperty(event, 'source', {value: init.source})
  return element.dispatchEvent(event)
}

/** Returns whether the change may go ahead. */
export function fireBeforeToggle(element: Element, newState: State, source: Element | null) {
  const init = {oldState: opposite(newState), newState, source, cancelable: newState === 'open'}
  return fire(element, 'beforetoggle', init)
}

/** Several changes in one task make one event. */
export function queueToggle(element: Element, newState: State, source: Element | null): void {
  const toggle = {oldState: queuedToggles.get(element)?.oldState ?? opposite(newState)}
  queuedToggles.set(element, toggle)
  queueTask(element, () => {
    if (queuedToggles.get(element) !== toggle) return
    queuedToggles.delete(element)
    fire(element, 'toggle', {...toggle, newState, source})
  })
}
