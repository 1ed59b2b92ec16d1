// Follows the pointer by its events, for `:hover`.
import {call, originalOf, read} from '../dom/originals'

/** Listens unseen by a test's spies, in the capture phase. Returns a function that stops it. */
export function listen(target: Node, type: string, listener: (event: Event) => void): () => void {
  originalOf(target, 'addEventListener')?.call(target, type, listener, true)
  return () => void originalOf(target, 'removeEventListener')?.call(target, type, listener, true)
}

/** Outside a shadow tree, an event's target is the host. */
function innermostTarget(event: Event): Element {
  const target = read(event, 'target') as Element
  const inner = read(target, 'shadowRoot') && call(event, 'composedPath')[0]
  return (inner || target) as Element
}

export function trackHover(
  document: Document,
  hovered: WeakMap<Document, {element?: Element}>,
): void {
  if (hovered.has(document)) return
  const pointer: {element?: Element} = {}
  hovered.set(document, pointer)
  listen(document, 'mouseover', (event) => (pointer.element = innermostTarget(event)))
  listen(document, 'mouseout', () => (pointer.element = undefined))
}
