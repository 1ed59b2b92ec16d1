import {logDOM, prettyDOM} from 'upstream-dom/dist/pretty-dom'
import {escapeControls} from '../../documents/parsed/escape-controls'
import {getQueriesForElement as within, queries} from '../queries/within'
import type {StaticDocument} from './types'

/** Far deeper than the length limit lets anyone see, and well within the printer's stack. */
const MAX_PRINTED_DEPTH = 400

const synchronousQueries = Object.fromEntries(
  Object.entries(queries).filter(([name]) => !name.startsWith('find')),
)

/** Binds the queries to the body, as `screen` does. They are own properties, to be spread. */
export function withQueries(document: Document): StaticDocument {
  const {body} = document
  const debug: StaticDocument['debug'] = (elements = body, maxLength, options) => {
    for (const element of [elements].flat()) {
      const format = {maxDepth: MAX_PRINTED_DEPTH, ...options}
      const plain = prettyDOM(element, maxLength, {...format, highlight: false}) as string
      const escaped = escapeControls(plain)
      // The printer's colours are control characters too, and cannot be told from the page's.
      if (escaped === plain) logDOM(element, maxLength, format)
      else console.log(escaped)
    }
  }
  const bound = within(body, synchronousQueries, {debug})
  return Object.defineProperties(document, Object.getOwnPropertyDescriptors(bound)) as never
}
