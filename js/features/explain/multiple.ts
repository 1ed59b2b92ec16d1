// What tells the matches of a query apart.
import {computeAccessibleDescription, queryNameOf, isInaccessible} from '../../api/roles/facts'
import {getConfig} from 'upstream-dom/dist/config'
import {roleCalls, STATES, textCalls} from './calls'
import type {NearMiss} from './near-miss'
import {selfAndAncestors, rawTexts, rolesOf, TEXT_NOUNS, type Failure} from './page'
import {collapse, printable, printAttribute, printTag, quote} from '../../api/messages/print'
import {factAbout} from '../../documents/view-of'
import type {State} from '../../protocol/generated'

type Describer = (element: HTMLElement) => string | false | undefined

const DIFFERENCES_SHOWN = 3

const labelled = (label: string, text: string | undefined) => text && `${label} ${quote(text)}`

const state =
  (name: State): Describer =>
  (element) => {
    const value = factAbout(element, 'state', {state: name})
    return value !== null && `${name}: ${printable(String(value))}`
  }

/** The nearest ancestor that can be named and that holds no other match. */
function place(element: Element, matches: Element[]): string | undefined {
  const shared = new Set(matches.filter((other) => other !== element).flatMap(selfAndAncestors))
  const own = selfAndAncestors(element).filter(
    (ancestor) => ancestor !== element && !shared.has(ancestor),
  )
  const roles = rolesOf(own)
  const name = queryNameOf(element)
  for (const [index, ancestor] of own.entries()) {
    const ownName = roles[index] && queryNameOf(ancestor)
    if (ownName && ownName !== name) return `in the ${roles[index]} ${quote(ownName)}`
  }
  const outermost = own.at(-1)
  if (!outermost) return undefined
  const beside = rawTexts('Text', outermost).find((it) => !element.contains(it.element))
  return `in ${printTag(outermost)}${beside ? `, beside ${quote(collapse(beside.text))}` : ''}`
}

export function tellApart({kind, container, args}: Failure, shown: HTMLElement[]): NearMiss[] {
  const textOf = (element: Element) => collapse(rawTexts(kind, container, [element])[0]?.text ?? '')
  const {testIdAttribute} = getConfig()
  const describers: Describer[] = [
    (element) => labelled('role', rolesOf([element])[0]),
    (element) => labelled(TEXT_NOUNS[kind] ?? '', textOf(element)),
    (element) => {
      const name = queryNameOf(element)
      return name !== textOf(element) && labelled('name', name)
    },
    (element) =>
      kind === 'Role' &&
      !queryNameOf(element) &&
      labelled('text', collapse(element.textContent ?? '')),
    (element) => isInaccessible(element) && 'hidden',
    ...STATES.map(state),
    (element) => element.hasAttribute('disabled') && 'disabled',
    (element) => labelled('description', computeAccessibleDescription(element)),
    (element) => place(element, shown),
    (element) => element.hasAttribute(testIdAttribute) && printAttribute(element, testIdAttribute),
  ]
  const distinguishing = describers
    .map((describe) => shown.map((element) => describe(element) || ''))
    .filter((values) => new Set(values).size > 1)

  return shown.map((element, index) => {
    const own = distinguishing.flatMap((values) => values[index] || []).slice(0, DIFFERENCES_SHOWN)
    const fallback = distinguishing.length > 0 ? [] : [`Differs by: position only`]
    return {
      element,
      cost: 0,
      reasons: () => (own.length > 0 ? [`Differs by: ${own.join(', ')}`] : fallback),
      calls: () =>
        kind === 'Role'
          ? roleCalls(element, String(args[0]))
          : textCalls(element, kind, textOf(element)).slice(0, 1),
    }
  })
}
