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

function mayApply(rule: CSSRule | undefined, present: Set<string>): boolean {
  if (!rule) return true
  const {media, cssRules, selectorText: selectors} = rule as Partial<CSSMediaRule & CSSStyleRule>
  if (media) return !cssRules || mayAnyApply(cssRules, present)
  // Such a host passes over every other at-rule.
  if (selectors === undefined) return false
  if (typeof selectors !== 'string') return true
  let entry = known.get(rule)
  if (entry?.selectors !== selectors) {
    known.set(rule, (entry = {selectors, names: requiredNames(selectors)}))
  }
  return entry.names.some((names) => names.every((it) => present.has(it)))
}

function mayAnyApply(rules: CSSRuleList, present: Set<string>): boolean {
  for (let index = 0; index < rules.length; index++) {
    if (mayApply(rules[index], present)) return true
  }
  return false
}

/** For a host whose rules are plain data. `lineage` is an element and its ancestors. */
export function mayAnyRuleApply(document: Document, lineage: Element[]): boolean {
  const sheets = read(document, 'styleSheets')
  const {length} = sheets
  if (length === 0) return false
  const names = lineage.flatMap((element) => [
    read(element, 'localName'),
    call(element, 'getAttribute', 'id'),
    call(element, 'getAttribute', 'class'),
  ])
  const words = names.join(' ').toLowerCase()
  const present = new Set(words.split(/[^\w-]+/))
  for (let index = 0; index < length; index++) {
    if (mayAnyApply((sheets[index] as CSSStyleSheet).cssRules, present)) return true
  }
  return false
}
