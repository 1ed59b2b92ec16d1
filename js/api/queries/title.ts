import {SCANS} from '../../host/dom/members'
import type {TextArgs} from './attribute'
import {searchIn} from './container'
import {findMatches, textMatcher} from './matching'
import type {QueryKind} from './variants'

export const byTitle: QueryKind<TextArgs> = {
  queryAll: (container, text, options) =>
    searchIn(container, SCANS.attribute, (view, scope) =>
      findMatches(view, 'title', scope, textMatcher(text, options)),
    ),
  multiple: (_, text) => `Found multiple elements with the title: ${text}.`,
  missing: (_, text) => `Unable to find an element with the title: ${text}.`,
}
