// What an explanation reads from the page, by the engine and so alike for every kind of DOM.
import {getConfig} from 'upstream-dom/dist/config'
import {queryKinds} from '../../api/queries/variants'
import {isParsed, scopeOf, viewOf} from '../../documents/view-of'
import type {Fact, FactArguments, Scope} from '../../documents/view/view'
import type {FactTable, TextSource} from '../../protocol/generated'
import {collapse} from '../../api/messages/print'
import {ALL_TEXTS} from '../../api/queries/matching'

export type {Failure} from '../../api/errors/explained'

export type Options = Record<string, unknown>

/** One of an element's texts, as a kind of query reads it. */
export interface ElementText {
  element: HTMLElement
  kind: string
  text: string
  /** Before it was normalised, if it was. */
  raw?: string
}

/** Each kind of query that matches a text, best first, and what it calls that text. */
export const TEXT_NOUNS: Record<string, string> = {
  LabelText: 'label',
  PlaceholderText: 'placeholder',
  Text: 'text',
  DisplayValue: 'value',
  AltText: 'alt text',
  Title: 'title',
  TestId: 'test id',
}

const OWN_TEXT: TextSource = {text: {selector: ['*'], ignore: []}}

const sourcesOf = (kind: string): TextSource[] =>
  ({
    LabelText: [{label: {selector: ['*'], ariaLabel: false}}, {attribute: 'aria-label'}],
    PlaceholderText: [{attribute: 'placeholder'}],
    Text: [OWN_TEXT],
    DisplayValue: ['displayValue' as const],
    AltText: [{attribute: 'alt'}],
    Title: ['title' as const],
    TestId: [{attribute: getConfig().testIdAttribute}],
  })[kind] ?? []

export const queryAll = (kind: string, container: Node, ...args: unknown[]): HTMLElement[] =>
  queryKinds.get(kind)?.queryAll(container as HTMLElement, ...args) ?? []

export const factsAbout = <Kind extends Fact>(
  elements: readonly Element[],
  kind: Kind,
  ...args: FactArguments<Kind>
): FactTable[Kind]['reply'][] =>
  elements[0] ? viewOf(elements[0]).describe(elements, kind, ...args) : []

/** The role by which a query finds each element, if it has one that says anything. */
export const rolesOf = (elements: readonly Element[]): (string | undefined)[] =>
  factsAbout(elements, 'roles').map(([role]) =>
    role && !/^(generic|none|presentation)$/.test(role) ? role : undefined,
  )

/** The texts of one source that are not blank. */
export function read(
  source: TextSource,
  container: Node,
  only?: Element[],
): [HTMLElement, string][] {
  const scope: Scope | undefined = only ? {container, only} : scopeOf(container)
  if (!scope || only?.length === 0) return []
  const isLabel = typeof source === 'object' && 'label' in source
  return viewOf(scope.container)
    .find(source, scope, ALL_TEXTS)
    .flatMap(([element, subject, text]) =>
      text?.trim() ? [[isLabel ? subject : element, text] as [HTMLElement, string]] : [],
    )
}

export const rawTexts = (kind: string, container: Node, only?: Element[]): ElementText[] =>
  sourcesOf(kind).flatMap((source) =>
    read(source, container, only).map(([element, text]) => ({element, kind, text})),
  )

/** The texts of every kind, normalised as by default. Scripts and styles are left out. */
export const allTexts = (container: Node, only?: Element[]): ElementText[] =>
  Object.keys(TEXT_NOUNS)
    .flatMap((kind) => rawTexts(kind, container, only))
    .filter(({element}) => !/^(script|style)$/i.test(element.tagName))
    .map((found) => ({...found, text: collapse(found.text), raw: found.text}))

export const isSvgTitle = (element: Element): boolean =>
  element.localName === 'title' && element.namespaceURI === 'http://www.w3.org/2000/svg'

export const rawShownTextOf = (element: Element): string =>
  read('shownText', element, [element])[0]?.[1] ?? ''

/** What `hasText` matches. Only browser semantics have it. */
export const shownTextOf = (element: Element): string => collapse(rawShownTextOf(element))

/** The elements that a query sees: under browser semantics, those of shadow trees too. */
export function elementsIn(container: Node): HTMLElement[] {
  const scope = scopeOf(container)
  const finds = scope ? viewOf(scope.container).find(OWN_TEXT, scope, ALL_TEXTS) : []
  return finds.map(([element]) => element).filter((element) => element !== container)
}

/** A search makes an object for every element, which takes many times the memory of a parsed page. */
export const MAX_PARSED_ELEMENTS = 100_000

export function isTooLargeToSearch(container: Node): boolean {
  if (!isParsed(container)) return false
  const view = viewOf(container)
  const all = view.page.readNode(view.idOf(container), 'selectAll', {selector: '*'})
  return all.length > MAX_PARSED_ELEMENTS
}

/** The element and those that it is drawn inside, innermost first. */
export function selfAndAncestors(element: Element): Element[] {
  const view = viewOf(element)
  const ancestors = view.describe([element], 'ancestors').flat()
  return [element, ...ancestors.map((id) => view.elementOf(id))]
}

/** Leaves out each element that has another of them inside it. */
export function innermost<T extends Element>(elements: T[]): T[] {
  const outer = new Set<Element>()
  for (const element of elements) {
    for (let up = element.parentElement; up && !outer.has(up); up = up.parentElement) outer.add(up)
  }
  return elements.filter((element) => !outer.has(element))
}
