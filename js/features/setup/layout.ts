// Popper and the like read a few layout properties of every ancestor, many times for each pop-up. A
// host whose rules are plain data applies an element's declarations in order, and inherits none of
// these. So the value depends only on those declarations, and is learnt once, from a specimen.
import {styleInScratch} from '../../host/probes/style-probes'
import {LAYOUT_FAMILIES, readDeclarations, type Declaration} from '../../host/cssom/declarations'
import type {RuleSource} from '../../documents/live/sync-host-rules'

/** `Certainty` in `src/style/host_compat/rules.rs`. */
export type Certainty = 'certain' | 'lenient' | 'partial'

/** A rule that may match. */
export type Candidate = [RuleSource, Certainty]

/** A value, or `undefined` if only the host knows it. */
export type CertainValue = [value: unknown] | undefined

/** Inline transforms come from the page, so there is no natural bound. */
const MAX_VALUES = 1000
const FAMILY = new RegExp(`^(${LAYOUT_FAMILIES})(-[a-z-]+)?$`)
const NAMESPACES = ['http://www.w3.org/1999/xhtml', 'http://www.w3.org/2000/svg']

const probedValues = new WeakMap<Window, Map<string, unknown>>()

/** The family of a layout property, by its CSS name. */
export const familyOf = (property: string): string | undefined => FAMILY.exec(property)?.[1]

/** `undefined` for a selector that `matches` refuses, of which the cascade may yet make sense. */
function matches(element: Element, selector: string): boolean | undefined {
  try {
    return element.matches(selector)
  } catch {
    return undefined
  }
}

function declarationsOn(element: HTMLElement, candidates: Candidate[], family: string) {
  const isRelevant = ([name]: Declaration) => new RegExp(`^(all$|${family})`, 'i').test(name)
  const found: Declaration[] = []
  for (const [{selector, scope, declarations}, certainty] of candidates) {
    const relevant = declarations.filter(isRelevant)
    if (relevant.length === 0) continue
    if (scope === 'relative' || certainty === 'lenient') return undefined
    const isMatch = certainty === 'certain' || matches(element, selector)
    if (isMatch === false) continue
    if (!isMatch || scope === 'conditional') return undefined
    found.push(...relevant)
  }
  return [...found, ...readDeclarations(element.style, true).filter(isRelevant)]
}

/** What `read` would give for the element's computed style. `readKey` names that `read`. */
export function layoutValue(
  element: Element,
  candidates: Candidate[],
  family: string,
  readKey: string,
  read: (style: CSSStyleDeclaration) => unknown,
  canProbeUnnoticed: () => void,
): CertainValue {
  const {localName, namespaceURI} = element
  const hasOwnDefaults = localName === 'dialog' || element.hasAttribute('popover')
  // A custom element's own name would run its constructor.
  if (hasOwnDefaults || !NAMESPACES.includes(namespaceURI as string) || !/^\w+$/.test(localName)) {
    return undefined
  }
  const declarations = declarationsOn(element as HTMLElement, candidates, family)
  if (!declarations) return undefined

  const window = element.ownerDocument.defaultView as Window
  let values = probedValues.get(window)
  if (!values || values.size >= MAX_VALUES) probedValues.set(window, (values = new Map()))
  const key = JSON.stringify([readKey, namespaceURI, localName, declarations])
  if (!values.has(key)) {
    canProbeUnnoticed()
    const build = (scratch: Document) => {
      const probe = scratch.createElementNS(namespaceURI, localName) as HTMLElement
      for (const [name, value, important] of declarations) {
        probe.style.setProperty(name, value, important ? 'important' : '')
      }
      return [probe, probe] as const
    }
    values.set(key, styleInScratch(window, element.ownerDocument, build, read))
  }
  return [values.get(key)]
}
