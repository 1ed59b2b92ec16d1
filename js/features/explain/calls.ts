// The calls that might return a given element, as values to run and as code to print.
import {computeAccessibleDescription, queryNameOf, isInaccessible} from '../../api/roles/facts'
import {getConfig} from 'upstream-dom/dist/config'
import {allTexts, queryAll, rolesOf, shownTextOf, type Options} from './page'
import {collapse, head, literal, printable, tagOf} from '../../api/messages/print'
import {factAbout} from '../../documents/view-of'
import type {State} from '../../protocol/generated'

/** A matcher that is no string, and its source. */
class Code {
  constructor(
    readonly source: string,
    readonly value: unknown,
  ) {}
}

export interface Call {
  kind: string
  matcher: string | Code
  options?: Options
}

const LONG_TEXT = 80
export const STATES: State[] = [
  'level',
  'checked',
  'selected',
  'pressed',
  'expanded',
  'current',
  'busy',
]

/** The text itself, or a pattern for the start of a long one. */
export function matcherFor(text: string): string | Code {
  if (text.length <= LONG_TEXT) return text
  const source = `^${printable(head(text, LONG_TEXT / 2).replace(/[$(-+./?[-^{-}]/g, '\\$&'))}`
  return new Code(`/${source}/`, new RegExp(source))
}

function selectorFor(element: Element): Options {
  return /^[a-z][a-z\d-]*$/.test(tagOf(element)) ? {selector: tagOf(element)} : {}
}

/** Matches the text of the element and of all inside it. */
export function wholeTextCall(element: Element): Call {
  const raw = element.textContent ?? ''
  const text = collapse(raw)
  const start = head(text, LONG_TEXT)
  const tidy = raw === text ? '' : "?.replace(/\\s+/g, ' ').trim()"
  const cut = start === text ? '' : `?.slice(0, ${start.length})`
  const test = (_: string, {textContent}: Element) => {
    const whole = tidy ? collapse(textContent ?? '') : (textContent ?? '')
    return (cut ? whole.slice(0, start.length) : whole) === start
  }
  const source = `(_, element) => element?.textContent${tidy}${cut} === ${literal(start)}`
  return {kind: 'Text', matcher: new Code(source, test), options: selectorFor(element)}
}

/** For an element with no text at all, such as a password field with no label. */
export function emptyTextCalls(element: Element): Call[] {
  const tag = selectorFor(element).selector ?? ''
  return ['id', 'name', 'type'].flatMap((attribute) => {
    const value = element.getAttribute(attribute)
    if (!value || !/^[\w-]{1,40}$/.test(value)) return []
    return {kind: 'Text', matcher: '', options: {selector: `${tag}[${attribute}="${value}"]`}}
  })
}

/** By role and name, then with each further filter that the element passes. */
export function roleCalls(element: Element, role = rolesOf([element])[0]): Call[] {
  if (!role) return []
  const name = queryNameOf(element)
  const description = computeAccessibleDescription(element)
  const filters: Options[] = [{}]
  if (description) filters.push({description: matcherFor(description)})
  for (const state of STATES) {
    const value = factAbout(element, 'state', {state})
    if (value !== null && typeof value !== 'object') filters.push({[state]: value})
  }
  const hidden = isInaccessible(element) ? {hidden: true} : {}
  const named = name ? {name: matcherFor(name)} : {}
  return filters.map((filter) => ({
    kind: 'Role',
    matcher: role,
    options: {...named, ...filter, ...hidden},
  }))
}

export function hasTextCall(role: string, element: Element): Call {
  const hidden = isInaccessible(element) ? {hidden: true} : {}
  return {
    kind: 'Role',
    matcher: role,
    options: {hasText: matcherFor(shownTextOf(element)), ...hidden},
  }
}

export function textCalls(element: Element, kind: string, text: string): Call[] {
  const call = {kind, matcher: matcherFor(text)}
  if (kind !== 'Text' && kind !== 'LabelText') return [call]
  const options = selectorFor(element)
  return [call, {...call, options}, {...call, options: {...options, ignore: false}}]
}

/** Every way to the element, in the order that Testing Library recommends. */
export function callsFor(element: Element, container: Node): Call[] {
  const byRole = roleCalls(element)
  const byText = allTexts(container, [element]).flatMap(({kind, text}) =>
    textCalls(element, kind, text),
  )
  return byRole[0]?.options?.name ? [...byRole, ...byText] : [...byText, ...byRole]
}

export function run({kind, matcher, options = {}}: Call, container: Node): Element[] {
  const valueOf = (value: unknown) => (value instanceof Code ? value.value : value)
  const values = Object.entries(options).map(([key, value]) => [key, valueOf(value)])
  try {
    return queryAll(kind, container, valueOf(matcher), Object.fromEntries(values))
  } catch {
    // Such as a state that the role does not support.
    return []
  }
}

export function print(variant: string, {kind, matcher, options}: Call): string {
  const sourceOf = (value: unknown) =>
    value instanceof Code ? value.source : typeof value === 'string' ? literal(value) : `${value}`
  const unsuggested = getConfig().throwSuggestions && kind !== 'Role' && {suggest: false}
  const fields = Object.entries({...options, ...unsuggested}).map(
    ([key, value]) => `${key}: ${sourceOf(value)}`,
  )
  return `${variant}By${kind}(${sourceOf(matcher)}${fields.length ? `, {${fields.join(', ')}}` : ''})`
}
