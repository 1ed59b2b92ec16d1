// The options of a failed query that had no effect.
import {distance} from 'fastest-levenshtein'
import {quote} from '../../api/messages/print'
import {viewOf} from '../../documents/view-of'
import {STATES} from './calls'
import type {Failure} from './page'

const OF_TEXTS = ['exact', 'trim', 'collapseWhitespace', 'normalizer', 'suggest']
const OF_BROWSER = ['disabled', 'hasText']
const OF_KIND: Record<string, string[]> = {
  Role: [
    ...['name', 'description', 'hidden', 'value', 'queryFallbacks', 'suggest'],
    ...STATES,
    ...OF_BROWSER,
  ],
  Text: [...OF_TEXTS, 'selector', 'ignore'],
  LabelText: [...OF_TEXTS, 'selector'],
}
const OF_WAITS = ['timeout', 'interval', 'onTimeout']
const MAX_TYPOS = 2
const OPTIONS_SHOWN = 3

function advice(option: string, known: string[], {variant}: Failure): string {
  if (variant.startsWith('find') && OF_WAITS.includes(option)) {
    return ' The options of the wait go in the next argument.'
  }
  const meant = known.find((it) => distance(it.toLowerCase(), option.toLowerCase()) <= MAX_TYPOS)
  return meant ? ` Did you mean ${quote(meant)}?` : ''
}

export function ignoredOptions(failure: Failure): string[] {
  const {kind, container, args} = failure
  const options = args[1]
  if (typeof options !== 'object' || options === null) return []
  const known = OF_KIND[kind] ?? OF_TEXTS
  const needsBrowser = (option: string) =>
    OF_BROWSER.includes(option) && viewOf(container).semantics !== 'browser'
  return Object.entries(options)
    .flatMap(([option, value]) => {
      const start = `The option ${quote(option)} was ignored:`
      if (value === undefined) return []
      if (!known.includes(option)) {
        return `${start} By${kind} has no such option.${advice(option, known, failure)}`
      }
      return needsBrowser(option) ? `${start} it needs semantics: 'browser'.` : []
    })
    .slice(0, OPTIONS_SHOWN)
}
