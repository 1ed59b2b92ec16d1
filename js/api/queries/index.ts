// The 48 built-in queries.
import {byAltText, byPlaceholderText, byTestId} from './attribute'
import {byDisplayValue} from './display-value'
import {byLabelText} from './label-text'
import {byRole} from './role'
import {byText} from './text'
import {byTitle} from './title'
import {builtInVariants} from './variants'

export const {
  findAll: findAllByLabelText,
  find: findByLabelText,
  getAll: getAllByLabelText,
  get: getByLabelText,
  queryAll: queryAllByLabelText,
  query: queryByLabelText,
} = builtInVariants('LabelText', byLabelText)

export const {
  findAll: findAllByPlaceholderText,
  find: findByPlaceholderText,
  getAll: getAllByPlaceholderText,
  get: getByPlaceholderText,
  queryAll: queryAllByPlaceholderText,
  query: queryByPlaceholderText,
} = builtInVariants('PlaceholderText', byPlaceholderText)

export const {
  findAll: findAllByText,
  find: findByText,
  getAll: getAllByText,
  get: getByText,
  queryAll: queryAllByText,
  query: queryByText,
} = builtInVariants('Text', byText)

export const {
  findAll: findAllByDisplayValue,
  find: findByDisplayValue,
  getAll: getAllByDisplayValue,
  get: getByDisplayValue,
  queryAll: queryAllByDisplayValue,
  query: queryByDisplayValue,
} = builtInVariants('DisplayValue', byDisplayValue)

export const {
  findAll: findAllByAltText,
  find: findByAltText,
  getAll: getAllByAltText,
  get: getByAltText,
  queryAll: queryAllByAltText,
  query: queryByAltText,
} = builtInVariants('AltText', byAltText)

export const {
  findAll: findAllByTitle,
  find: findByTitle,
  getAll: getAllByTitle,
  get: getByTitle,
  queryAll: queryAllByTitle,
  query: queryByTitle,
} = builtInVariants('Title', byTitle)

export const {
  findAll: findAllByRole,
  find: findByRole,
  getAll: getAllByRole,
  get: getByRole,
  queryAll: queryAllByRole,
  query: queryByRole,
} = builtInVariants('Role', byRole)

export const {
  findAll: findAllByTestId,
  find: findByTestId,
  getAll: getAllByTestId,
  get: getByTestId,
  queryAll: queryAllByTestId,
  query: queryByTestId,
} = builtInVariants('TestId', byTestId)
