// Everything that the package exports, but for `engine`.
import {getElementError} from './errors/element-error'
import {queryAllByAttribute, queryByAttribute} from './queries/attribute'
import * as variants from './queries/variants'

export {configure} from 'upstream-dom/dist/config'
export {createEvent, fireEvent} from 'upstream-dom/dist/events'
export {getNodeText} from 'upstream-dom/dist/get-node-text'
export {getDefaultNormalizer} from 'upstream-dom/dist/matches'
export {logDOM, prettyDOM, prettyFormat} from 'upstream-dom/dist/pretty-dom'

export * from './queries'
export {
  buildQueries,
  getMultipleElementsFoundError,
  makeFindQuery,
  makeGetAllQuery,
  makeSingleQuery,
  wrapAllByQueryWithSuggestion,
  wrapSingleQueryWithSuggestion,
} from './queries/variants'
export {
  computeAccessibleDescription,
  computeAccessibleName,
  computeRole,
  isInaccessible,
} from './roles/facts'
export {getRoles, logRoles} from './roles/listing'
export {screen} from './screen'
export {ariaSnapshot} from './snapshot/print'
export {getSuggestedQuery} from './queries/suggestions'
export {getConfig} from './waits/stalled-clock'
export {waitFor} from './waits/wait-for'
export {waitForElementToBeRemoved} from './waits/wait-for-removal'
export {getQueriesForElement, getQueriesForElement as within, queries} from './queries/within'
export {getElementError, queryAllByAttribute, queryByAttribute}

export const queryHelpers = {
  buildQueries: variants.buildQueries,
  getElementError,
  getMultipleElementsFoundError: variants.getMultipleElementsFoundError,
  makeFindQuery: variants.makeFindQuery,
  makeGetAllQuery: variants.makeGetAllQuery,
  makeSingleQuery: variants.makeSingleQuery,
  queryAllByAttribute,
  queryByAttribute,
  wrapAllByQueryWithSuggestion: variants.wrapAllByQueryWithSuggestion,
  wrapSingleQueryWithSuggestion: variants.wrapSingleQueryWithSuggestion,
}
