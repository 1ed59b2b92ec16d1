import type {Matcher, SelectorMatcherOptions} from 'upstream-dom'
import {getConfig} from 'upstream-dom/dist/config'
import {getNodeText} from 'upstream-dom/dist/get-node-text'
import {checkContainerType} from 'upstream-dom/dist/helpers'
import {makeNormalizer} from 'upstream-dom/dist/matches'
import {isQuickerOnHost} from '../../documents/view-of'
import {commitToEngine} from '../../host/dom/try-engine'
import {SCANS} from '../../host/dom/members'
import {searchIn, selectAll} from './container'
import {findMatches, tagsOf, textMatcher, toSelectorOption} from './matching'
import type {QueryKind} from './variants'

export type SelectorArgs = [matcher: Matcher, options?: SelectorMatcherOptions]

/** The host reads any selector but a list of tags, and throws its own error for a bad one. */
function selectOnHost(container: HTMLElement, selector: string, ignore: unknown): HTMLElement[] {
  const own = typeof container.matches === 'function' && container.matches(selector)
  const below = selectAll(container, selector)
  const selected = own ? [container, ...below] : below
  return ignore ? selected.filter((element) => !element.matches(ignore as string)) : selected
}

export const byText: QueryKind<SelectorArgs> = {
  queryAll(container, text, options = {}) {
    const {selector = '*', ignore = getConfig().defaultIgnore} = options
    if (isQuickerOnHost(container)) {
      checkContainerType(container)
      const matcher = textMatcher(text, options)
      // The host gets the calls that upstream makes, whatever is replaced.
      commitToEngine()
      return selectOnHost(container, selector, ignore).filter((it) =>
        matcher.test(getNodeText(it), it),
      )
    }
    return searchIn(container, SCANS.text, (view, scope) => {
      const matcher = textMatcher(text, options)
      const filterOf = view.semantics === 'browser' ? toSelectorOption : tagsOf
      const [selected, ignored] = [filterOf(selector), ignore ? filterOf(ignore) : []]
      if (selected && ignored && !scope.only) {
        if (selector !== '*') view.scan(scope.container, SCANS.tags)
        return findMatches(view, {text: {selector: selected, ignore: ignored}}, scope, matcher)
      }
      const only = selectOnHost(container, selector, ignore)
      return findMatches(view, {text: {selector: ['*'], ignore: []}}, {...scope, only}, matcher)
    })
  },

  multiple: (_, text) => `Found multiple elements with the text: ${text}`,

  missing(_, text, options = {}) {
    const given = text.toString()
    const normalized = makeNormalizer(options)(given)
    const shown = normalized === given ? text : `${normalized} (normalized from '${text}')`
    const selector = options.selector ?? '*'
    const limit = selector === '*' ? '' : `, which matches selector '${selector}'`
    return (
      `Unable to find an element with the text: ${shown}${limit}. This could be because the text ` +
      'is broken up by multiple elements. In this case, you can provide a function for your text ' +
      'matcher to make your matcher more flexible.'
    )
  },
}
