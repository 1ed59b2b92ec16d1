import type {Method, Suggestion, Variant} from 'upstream-dom'
import {getConfig} from 'upstream-dom/dist/config'
import {getNodeText} from 'upstream-dom/dist/get-node-text'
import {getDefaultNormalizer} from 'upstream-dom/dist/matches'
import {hasCounterpart, orHelper} from '../upstream/fallback'
import {documentOf, factAbout} from '../../documents/view-of'
import {attemptState} from '../../host/dom/try-engine'
import {checkForMocks} from '../../host/dom/find-mocks'
import {CONTAINER_MEMBERS} from '../../host/dom/members'
import {labelContentOf, labelsOf} from './label-text'
import {queryNameOf} from '../roles/facts'

const normalize = getDefaultNormalizer()

const INACCESSIBLE = [
  'Element is inaccessible. This means that the element and all its children are invisible to screen readers.',
  'If you are using the aria-hidden prop, make sure this is the right choice for your case.',
  '',
].join('\n    ')

function labelTexts(element: HTMLElement): string[] {
  const {ownerDocument} = element
  const {document = ownerDocument} = globalThis
  const ids = element.getAttribute('aria-labelledby')
  if (!ids || document === ownerDocument || !hasCounterpart(element)) {
    return labelsOf(ownerDocument, element).map(({content}) => content)
  }
  // COMPAT: the ids are looked up in the global document, even for an element of another.
  return ids.split(' ').map((id) => {
    const label = id && document.getElementById(id)
    return label ? labelContentOf(label) : ''
  })
}

/** What each kind of query would find the element by, best kind first. */
const HANDLES: Record<string, (element: HTMLElement) => string | null | undefined> = {
  Role(element) {
    const role = element.getAttribute('role') ?? factAbout(element, 'implicitRoles')[0]
    return role === 'generic' ? undefined : role
  },
  LabelText: (element) => labelTexts(element).join(' '),
  PlaceholderText: (element) => element.getAttribute('placeholder'),
  Text: (element) => normalize(getNodeText(element)),
  DisplayValue: (element) => (element as HTMLInputElement).value,
  AltText: (element) => element.getAttribute('alt'),
  Title: (element) => element.getAttribute('title'),
  TestId: (element) => element.getAttribute(getConfig().testIdAttribute),
}

const loosely = (text: string) =>
  new RegExp(text.toLowerCase().replace(/[$(-+\-.?[-^{-}]/g, '\\$&'), 'i')

export const getSuggestedQuery = orHelper('getSuggestedQuery', suggestFor)

function suggestFor(
  element: HTMLElement,
  variant: Variant = 'get',
  method?: Method,
): Suggestion | undefined {
  if (attemptState.canFallBack) {
    checkForMocks(element)
    // The host's selector engine reads the document when it starts.
    checkForMocks(documentOf(element), CONTAINER_MEMBERS)
  }
  if (element.matches(getConfig().defaultIgnore)) return undefined
  for (const [queryName, handleOf] of Object.entries(HANDLES)) {
    if (method && method.toLowerCase() !== queryName.toLowerCase()) continue
    const handle = handleOf(element)
    if (handle) return suggest(element, queryName, variant, handle)
  }
  return undefined
}

function suggest(
  element: HTMLElement,
  queryName: string,
  variant: Variant,
  handle: string,
): Suggestion {
  const options: {name?: RegExp; hidden?: boolean} = {}
  if (queryName === 'Role') {
    const name = queryNameOf(element)
    if (name) options.name = loosely(name)
    if (factAbout(element, 'inaccessible')) options.hidden = true
  }
  const isLiteral = queryName === 'Role' || queryName === 'TestId'
  const text = queryName === 'DisplayValue' ? normalize(String(handle)) : handle
  const matcher = isLiteral ? text : loosely(text)
  const fields = Object.entries(options).map(([key, value]) => `${key}: ${value}`)
  const queryMethod = `${variant}By${queryName}`
  const warning = options.hidden ? INACCESSIBLE : ''
  return {
    queryName,
    queryMethod,
    queryArgs: (fields.length ? [matcher, options] : [matcher]) as Suggestion['queryArgs'],
    variant,
    warning,
    toString() {
      if (warning) console.warn(warning)
      const rest = fields.length ? `, { ${fields.join(', ')} }` : ''
      return `${queryMethod}(${isLiteral ? `'${matcher}'` : matcher}${rest})`
    },
  }
}
