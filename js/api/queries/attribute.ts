// The queries that read one attribute.
import type {Matcher, MatcherOptions} from 'upstream-dom'
import {getConfig} from 'upstream-dom/dist/config'
import {checkContainerType} from 'upstream-dom/dist/helpers'
import {orUpstream} from '../upstream/fallback'
import {isViewUpToDate} from '../../documents/view-of'
import {commitToEngine} from '../../host/dom/try-engine'
import {SCANS} from '../../host/dom/members'
import {searchIn, selectAll} from './container'
import {findMatches, textMatcher} from './matching'
import {getMultipleElementsFoundError, type QueryKind} from './variants'

export type TextArgs = [matcher: Matcher, options?: MatcherOptions]

const searchOrFallBack = orUpstream(
  (container: HTMLElement, attribute: string, ...args: TextArgs) =>
    searchByAttribute(attribute, container, ...args),
  (upstream) =>
    (container: HTMLElement, attribute: string, ...args: TextArgs) =>
      upstream.queryAllByAttribute(attribute, container, ...args),
)

export function queryAllByAttribute(
  attribute: string,
  container: HTMLElement,
  ...args: TextArgs
): HTMLElement[] {
  return searchOrFallBack(container, attribute, ...args)
}

const isPlainName = (name: unknown) => typeof name === 'string' && /^[a-z][a-z\d_-]*$/.test(name)

function searchByAttribute(
  attribute: string,
  container: HTMLElement,
  ...[wanted, options]: TextArgs
): HTMLElement[] {
  const matcher = textMatcher(wanted, options)
  // Reading new elements into the mirror would cost more than the host's own search. Any but a
  // plain name is, to upstream, part of a selector.
  if (isPlainName(attribute) && isViewUpToDate(container)) {
    return searchIn(container, SCANS.attribute, (view, scope) =>
      findMatches(view, {attribute}, scope, matcher),
    )
  }
  // These are upstream's own steps, whatever is replaced.
  commitToEngine()
  const candidates = selectAll(container, `[${attribute}]`)
  return candidates.filter((element) => matcher.test(element.getAttribute(attribute), element))
}

export function queryByAttribute(
  attribute: string,
  container: HTMLElement,
  ...args: TextArgs
): HTMLElement | null {
  const [first = null, second] = queryAllByAttribute(attribute, container, ...args)
  if (!second) return first
  const message = `Found multiple elements by [${attribute}=${args[0]}]`
  throw getMultipleElementsFoundError(message, container)
}

function checked(attribute: string, container: HTMLElement, args: TextArgs): HTMLElement[] {
  checkContainerType(container)
  return searchByAttribute(attribute, container, ...args)
}

export const byTestId: QueryKind<TextArgs> = {
  queryAll: (container, ...args) => checked(getConfig().testIdAttribute, container, args),
  multiple: (_, id) => `Found multiple elements by: [${getConfig().testIdAttribute}="${id}"]`,
  missing: (_, id) => `Unable to find an element by: [${getConfig().testIdAttribute}="${id}"]`,
}

export const byPlaceholderText: QueryKind<TextArgs> = {
  queryAll: (container, ...args) => checked('placeholder', container, args),
  multiple: (_, text) => `Found multiple elements with the placeholder text of: ${text}`,
  missing: (_, text) => `Unable to find an element with the placeholder text of: ${text}`,
}

const takesAltText = ({tagName}: Element) =>
  ['img', 'input', 'area'].includes(tagName.toLowerCase()) || tagName.slice(1, -1).includes('-')

export const byAltText: QueryKind<TextArgs> = {
  queryAll: (container, ...args) => checked('alt', container, args).filter(takesAltText),
  multiple: (_, alt) => `Found multiple elements with the alt text: ${alt}`,
  missing: (_, alt) => `Unable to find an element with the alt text: ${alt}`,
}
