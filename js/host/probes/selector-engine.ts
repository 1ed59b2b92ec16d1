import {call, read} from '../dom/originals'

/**
 * COMPAT: jsdom 20 to 26 and 29 add event listeners when a document's first selector runs. Upstream's
 * first query runs one. If ours did not, a later spy on `addEventListener` would count more calls.
 * Returns whether one has run.
 */
export function startSelectorEngine(container: Node): boolean {
  const isElement = read(container, 'nodeType') === 1
  const element = isElement ? container : read(container as ParentNode, 'firstElementChild')
  if (!element) return false
  call(element as Element, 'matches', '*')
  return true
}
