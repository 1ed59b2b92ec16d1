// Tests stand in for `adoptedStyleSheets` on hosts that lack it, and not always with a list of sheets.
import {layerOf} from '../dom/host-prototype'
import {peek, read} from '../dom/originals'

const NONE: readonly CSSStyleSheet[] = []

/** The sheets that the host applies. It knows nothing of a stand-in. */
export function adoptedSheetsOf(root: Document | ShadowRoot): readonly CSSStyleSheet[] {
  const layer = layerOf(root)
  return (layer.defines('adoptedStyleSheets') && read(root, 'adoptedStyleSheets', layer)) || NONE
}

/** The sheets that a browser would apply. */
export function sheetsGivenTo(root: Document | ShadowRoot): readonly CSSStyleSheet[] {
  const given: unknown = peek(root, 'adoptedStyleSheets')
  return Array.isArray(given) ? given.filter((it) => typeof it === 'object' && it !== null) : NONE
}
