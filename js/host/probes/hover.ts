import {hostComputedStyle} from '../dom/computed-style'
import {call} from '../dom/originals'

const started = new WeakSet<Document>()

/**
 * COMPAT: jsdom 20 to 26 follow the pointer for `:hover` only from a document's first computed
 * style on. Upstream's queries compute one, and ours may never, so this begins one. It is cut short
 * at the first selector, since a whole one would try every rule.
 */
export function startHoverTracking(window: Window, document: Document): void {
  if (started.has(document)) return
  started.add(document)
  const stop = () => {
    throw new Error('The host has begun to match selectors.')
  }
  const probe = call(document, 'createElement', 'p')
  Object.defineProperty(probe, 'localName', {get: stop, configurable: true})
  try {
    hostComputedStyle(window)(probe)
  } catch {
    // As planned.
  }
  // A wrapper may keep its arguments, and a test may read them.
  Reflect.deleteProperty(probe, 'localName')
}
