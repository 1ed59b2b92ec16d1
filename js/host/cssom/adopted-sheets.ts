// Tests stand in for `adoptedStyleSheets` on hosts that lack it, and not always with a list of sheets.
import {hostPrototypeOf} from '../dom/host-prototype'
import {readUnlessMocked, read} from '../dom/originals'

const NONE: readonly CSSStyleSheet[] = []

/** The sheets that the host applies. It knows nothing of a stand-in. */
export function adoptedSheetsOf(root: Document | ShadowRoot): readonly CSSStyleSheet[] {
  const proto = hostPrototypeOf(root)
  return (proto.defines('adoptedStyleSheets') && read(root, 'adoptedStyleSheets', proto)) || NONE
}

/** The sheets that a browser would apply. */
export function sheetsGivenTo(root: Document | ShadowRoot): readonly CSSStyleSheet[] {
  if (!Reflect.has(root, 'adoptedStyleSheets')) return NONE
  const given: unknown = readUnlessMocked(root, 'adoptedStyleSheets')
  return Array.isArray(given) ? given.filter((it) => typeof it === 'object' && it !== null) : NONE
}
