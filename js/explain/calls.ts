// Finds a call that returns a given element. Each one is run before it is suggested.
import {computeAccessibleDescription, computeAccessibleName} from '../core'
import {factAbout, getConfig, isInaccessible} from '../core'
import {allTexts, lineage, queryAll, rolesOf, type Failure, type Options} from './page'
import {collapse, head, literal, printable, tagOf} from './print'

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
const SCOPES_TRIED = 6
export const STATES = ['level', 'checked', 'selected', 'pressed', 'expanded', 'current', 'busy']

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
function emptyTextCalls(element: Element): Call[] {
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
  const name = computeAccessibleName(element)
  const description = computeAccessibleDescription(element)
  const filters: Options[] = [{}]
  if (description) filters.push({description: matcherFor(description)})
  for (const state of STATES) {
    const value = factAbout(element, {state})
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

export function textCalls(element: Element, kind: string, text: string): Call[] {
  const call = {kind, matcher: matcherFor(text)}
  if (kind !== 'Text' && kind !== 'LabelText') return [call]
  const options = selectorFor(element)
  return [call, {...call, options}, {...call, options: {...options, ignore: false}}]
}

/** Every way to the element, in the order that Testing Library recommends. */
function callsFor(element: Element, container: Node): Call[] {
  const byRole = roleCalls(element)
  const byText = allTexts(container, [element]).flatMap(({kind, text}) =>
    textCalls(element, kind, text),
  )
  return byRole[0]?.options?.name ? [...byRole, ...byText] : [...byText, ...byRole]
}

function run({kind, matcher, options = {}}: Call, container: Node): Element[] {
  const valueOf = (value: unknown) => (value instanceof Code ? value.value : value)
  const values = Object.entries(options).map(([key, value]) => [key, valueOf(value)])
  try {
    return queryAll(kind, container, valueOf(matcher), Object.fromEntries(values))
  } catch {
    // Such as a state that the role does not support.
    return []
  }
}

function print(variant: string, {kind, matcher, options}: Call): string {
  const sourceOf = (value: unknown) =>
    value instanceof Code ? value.source : typeof value === 'string' ? literal(value) : `${value}`
  const unsuggested = getConfig().throwSuggestions && kind !== 'Role' && {suggest: false}
  const fields = Object.entries({...options, ...unsuggested}).map(
    ([key, value]) => `${key}: ${sourceOf(value)}`,
  )
  return `${variant}By${kind}(${sourceOf(matcher)}${fields.length ? `, {${fields.join(', ')}}` : ''})`
}

function findsOnly(element: Element, container: Node): (call: Call) => boolean {
  return (call) => {
    const found = run(call, container)
    return found.length === 1 && found[0] === element
  }
}

/** An ancestor that a call finds, and within which another finds only the element. */
function scoped(element: Element, container: Node, calls: Call[]): [Call, Call] | undefined {
  const ancestors = lineage(element).slice(1)
  const end = ancestors.indexOf(container as Element)
  const below = end < 0 ? ancestors : ancestors.slice(0, end)
  const roles = rolesOf(below)
  const scopes = below.filter((up, at) => roles[at] || up.hasAttribute(getConfig().testIdAttribute))
  for (const scope of scopes.slice(0, SCOPES_TRIED)) {
    const inner = calls.find(findsOnly(element, scope))
    if (!inner) break
    const outer = callsFor(scope, container).find(findsOnly(scope, container))
    if (outer) return [outer, inner]
  }
  return undefined
}

/** An expression for the element, in the variant of the query that failed. */
export function suggestCall(
  {variant, container}: Pick<Failure, 'variant' | 'container'>,
  element: Element,
  preferred: Call[] = [],
): string | undefined {
  const awaited = (code: string) => (variant.startsWith('find') ? `await ${code}` : code)
  const calls = [...preferred, ...callsFor(element, container)]
  const includesIt = (call: Call) => run(call, container).includes(element)
  const isAll = variant.endsWith('All')

  const direct = calls.find(isAll ? includesIt : findsOnly(element, container))
  if (direct) return awaited(print(variant, direct))
  const [outer, inner] = (!isAll && scoped(element, container, calls)) || []
  if (outer && inner) {
    const scope = variant === 'find' ? `await ${print('find', outer)}` : print('get', outer)
    return awaited(`within(${scope}).${print(variant, inner)}`)
  }

  const shared =
    calls.find(includesIt) ??
    emptyTextCalls(element).find(findsOnly(element, container)) ??
    [wholeTextCall(element)].find(includesIt)
  if (!shared) return undefined
  const found = run(shared, container)
  if (isAll || found.length === 1) return awaited(print(variant, shared))
  const all = print(`${variant}All`, shared)
  return `${variant === 'find' ? `(await ${all})` : all}[${found.indexOf(element)}]`
}
