import type {TextArgs} from './attribute'
import {searchIn} from './container'
import {findMatches, textMatcher} from './matching'
import type {QueryKind} from './variants'

export const byDisplayValue: QueryKind<TextArgs> = {
  queryAll: (container, text, options) =>
    searchIn(container, undefined, (view, scope) =>
      findMatches(view, 'displayValue', scope, textMatcher(text, options)),
    ),
  multiple: (_, text) => `Found multiple elements with the display value: ${text}.`,
  missing: (_, text) => `Unable to find an element with the display value: ${text}.`,
}
