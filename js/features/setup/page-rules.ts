// Shows, without matching a selector, that no rule of the page applies to an element or above it.
import {call, read} from '../../host/dom/originals'

/** The tags, classes and ids that a selector starts with, up to where a name surely ends. */
const PLAIN_START = /^(?:[ >]*(?:[.#]|(?<![\w-]))[a-z_][\w-]*(?=$|[ .#:[>]))+/
/** With these, a name may be that of a sibling or of a namespace. */
const UNCLEAR = /[+~|]|\/\*/

/** For each selector of a list, names that have to be on its subject or on ancestors. */
function requiredNames(selectors: string): string[][] {
  if (UNCLEAR.test(selectors)) return [[]]
  // A comma that does not end a selector only adds one more way to match.
  const starts = selectors.split(',').map((it) => PLAIN_START.exec(it.trim().toLowerCase())?.[0])
  return starts.map((start) => start?.match(/[\w-]+/g) ?? [])
}

const known = new WeakMap<CSSRule, {selectors: string; names: string[][]}>()

interface Search {
  present: Set<string>
  matters: (style: CSSStyleDeclaration) => boolean
}

function mayApply(rule: CSSRule | undefined, search: Search): boolean {
  if (!rule) return true
  const {media, cssRules, selectorText: selectors} = rule as Partial<CSSMediaRule & CSSStyleRule>
  if (media) return !cssRules || mayAnyApply(cssRules, search)
  // Such a host passes over every other at-rule.
  if (selectors === undefined) return false
  if (typeof selectors !== 'string') return true
  let entry = known.get(rule)
  if (entry?.selectors !== selectors) {
    known.set(rule, (entry = {selectors, names: requiredNames(selectors)}))
  }
  const mayMatch = entry.names.some((names) => names.every((it) => search.present.has(it)))
  return mayMatch && search.matters((rule as CSSStyleRule).style)
}

function mayAnyApply(rules: CSSRuleList, search: Search): boolean {
  for (let index = 0; index < rules.length; index++) {
    if (mayApply(rules[index], search)) return true
  }
  return false
}

/** For a host whose rules are plain data. `lineage` is an element and its ancestors. */
export function mayAnyRuleApply(
  document: Document,
  lineage: Element[],
  matters: Search['matters'] = () => true,
): boolean {
  const sheets = read(document, 'styleSheets')
  const {length} = sheets
  if (length === 0) return false
  const names = lineage.flatMap((element) => [
    read(element, 'localName'),
    call(element, 'getAttribute', 'id'),
    call(element, 'getAttribute', 'class'),
  ])
  const words = names.join(' ').toLowerCase()
  const search = {present: new Set(words.split(/[^\w-]+/)), matters}
  for (let index = 0; index < length; index++) {
    if (mayAnyApply((sheets[index] as CSSStyleSheet).cssRules, search)) return true
  }
  return false
}
