import {logDOM} from 'upstream-dom/dist/pretty-dom'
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
      logDOM(element, maxLength, {maxDepth: MAX_PRINTED_DEPTH, ...options})
    }
  }
  const bound = within(body, synchronousQueries, {debug})
  return Object.defineProperties(document, Object.getOwnPropertyDescriptors(bound)) as never
}
