// The engine finds the texts. Whatever it cannot judge for certain is judged here, by upstream's
// own comparison, in upstream's order.
import type {MatcherOptions} from 'upstream-dom'
import {fuzzyMatches, makeNormalizer, matches} from 'upstream-dom/dist/matches'
import type {Matcher, SelectorOption, TextSource} from '../../protocol/generated'
import type {Find, Scope, View} from '../../documents/view/view'
import {commitToEngine} from '../../host/dom/try-engine'

export interface TextMatcher {
  engine: Matcher
  test(text: unknown, node: Element): boolean
  /** Testing runs the user's code, which may edit the DOM. */
  runsUserCode: boolean
}

export function textMatcher(matcher: unknown, options: MatcherOptions = {}): TextMatcher {
  const {exact = true, trim, collapseWhitespace, normalizer} = options
  const normalize = makeNormalizer({trim, collapseWhitespace, normalizer})
  const compare = exact ? matches : fuzzyMatches
  return {
    engine: {
      test: normalizer ? undefined : engineTest(matcher, exact),
      trim: trim === undefined || Boolean(trim),
      collapse: collapseWhitespace === undefined || Boolean(collapseWhitespace),
    },
    test: (text, node) => compare(text, node, matcher, normalize),
    runsUserCode: typeof matcher === 'function' || Boolean(normalizer),
  }
}

/** For names, descriptions and value texts, which are compared as they are. */
export const verbatimMatcher = (matcher: unknown): TextMatcher =>
  textMatcher(matcher, {trim: false, collapseWhitespace: false})

function engineTest(matcher: unknown, exact: boolean): Matcher['test'] {
  if (typeof matcher === 'string' || typeof matcher === 'number') {
    return exact ? {equals: String(matcher)} : {includes: String(matcher).toLowerCase()}
  }
  const isPlainPattern =
    matcher instanceof RegExp &&
    matcher.test === RegExp.prototype.test &&
    matcher.exec === RegExp.prototype.exec &&
    (matcher.flags === '' || matcher.flags === 'i')
  if (!isPlainPattern) return undefined
  return {pattern: {source: matcher.source, ignoreCase: matcher.ignoreCase}}
}

/** The tags of a selector that is only a list of them. */
export function tagsOf(selector: unknown): string[] | undefined {
  // The defaults of `selector` and `ignore`, which spare most queries a regular expression.
  if (selector === '*') return ['*']
  if (selector === 'script, style') return ['script', 'style']
  const isTagList =
    typeof selector === 'string' && /^(\*|[a-z][a-z\d-]*(, ?[a-z][a-z\d-]*)*)$/.test(selector)
  return isTagList ? selector.split(/, ?/) : undefined
}

export const toSelectorOption = (selector: unknown): SelectorOption =>
  tagsOf(selector) ?? String(selector)

/** The elements with a text that matches. A query for labels gives the labelled controls. */
export function findMatches(
  view: View,
  source: TextSource,
  scope: Scope,
  matcher: TextMatcher,
): HTMLElement[] {
  if (scope.only?.length === 0) return []
  const isLabel = typeof source === 'object' && 'label' in source
  // COMPAT: happy-dom can select an element twice, and then it is found twice.
  const hasSeveralTexts = !isLabel && !(typeof source === 'object' && 'text' in source)
  const matched: HTMLElement[] = []
  const judge = ([element, subject, text]: Find) => {
    if (hasSeveralTexts && matched.at(-1) === element) return
    if (text === null || matcher.test(text, subject)) matched.push(isLabel ? subject : element)
  }

  const {liveReads} = view
  const finds = view.find(source, scope, matcher.engine)
  if (!matcher.runsUserCode) {
    finds.forEach(judge)
    return matched
  }

  // The matcher may edit the DOM. Upstream keeps its list of elements but reads each text late.
  const mayChangeSilently = view.liveReads !== liveReads
  const version = view.refresh()
  if (finds.length > 0) commitToEngine()
  for (const [index, find] of finds.entries()) {
    judge(find)
    if (finds[index + 1]?.[0] === find[0]) continue
    if (!mayChangeSilently && view.refresh() === version) continue
    for (const element of new Set(finds.slice(index + 1).map(([later]) => later))) {
      const late = findAgain(view, source, {container: scope.container, only: [element]}, matcher)
      // COMPAT: an element that has lost its labels is matched against an empty text.
      if (isLabel && late.length === 0) judge([element, element, ''])
      late.forEach(judge)
    }
    break
  }
  return matched
}

function findAgain(
  view: View,
  source: TextSource,
  scope: Required<Scope>,
  matcher: TextMatcher,
): Find[] {
  const element = scope.only[0] as HTMLInputElement
  if (source === 'displayValue' && element.localName !== 'select') {
    return [[element, element, element.value]]
  }
  view.refresh()
  return view.find(source, scope, matcher.engine)
}

/** Every text goes back to JavaScript, as it is. */
export const ALL_TEXTS: Matcher = {trim: false, collapse: false}
