// The engine finds the texts. Whatever it cannot judge for certain is judged here, by upstream's
// own comparison, in upstream's order.
import type {MatcherOptions} from 'upstream-dom'
import {fuzzyMatches, makeNormalizer, matches} from 'upstream-dom/dist/matches'
import type {EngineMatcher, Filter, Source} from '../engine/requests'
import type {Find, Scope, View} from '../engine/view'

export interface TextMatcher {
  engine: EngineMatcher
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

function engineTest(matcher: unknown, exact: boolean): EngineMatcher['test'] {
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
  const isTagList =
    typeof selector === 'string' && /^(\*|[a-z][a-z\d-]*(, ?[a-z][a-z\d-]*)*)$/.test(selector)
  return isTagList ? selector.split(/, ?/) : undefined
}

export const toFilter = (selector: unknown): Filter => tagsOf(selector) ?? String(selector)

/** The elements with a text that matches. A query for labels gives the labelled controls. */
export function findMatches(
  view: View,
  source: Source,
  scope: Scope,
  matcher: TextMatcher,
): HTMLElement[] {
  if (scope.only?.length === 0) return []
  const isLabel = typeof source === 'object' && 'label' in source
  const matched: HTMLElement[] = []
  const judge = ([element, subject, text]: Find) => {
    if (!isLabel && matched.at(-1) === element) return
    if (text === null || matcher.test(text, subject)) matched.push(isLabel ? subject : element)
  }

  const finds = view.find(source, scope, matcher.engine)
  const version = matcher.runsUserCode && view.refresh()
  for (const [index, find] of finds.entries()) {
    judge(find)
    if (version === false || finds[index + 1]?.[0] === find[0] || view.refresh() === version)
      continue
    // The matcher has edited the DOM. Upstream keeps its list of elements but reads each text late.
    for (const element of new Set(finds.slice(index + 1).map(([later]) => later))) {
      view
        .find(source, {container: scope.container, only: [element]}, matcher.engine)
        .forEach(judge)
      view.refresh()
    }
    break
  }
  return matched
}
