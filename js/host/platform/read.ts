// Reads the state that markup does not show, from what was tracked and from public members.
import type {Internals, NodeId, PlatformState} from '../../protocol/generated'
import {call, read} from '../dom/originals'
import {nodeModule} from '../node/process'
import {ELEMENT_REFERENCES, trackedStateOf, type TrackedState} from './track'

/** The elements that the engine knows. */
export interface KnownElements {
  idOf(node: Node): NodeId | undefined
  /** All of them, or only the custom ones. */
  list(onlyCustom: boolean): Element[]
}

const {isProxy} = nodeModule('util').types

type Members = Record<string, unknown>

/** Those that bear on a role, a name, a description or a state that a query can ask for. */
const ARIA_PROPERTIES = `role ariaBusy ariaChecked ariaCurrent ariaDescription ariaDisabled
  ariaExpanded ariaHidden ariaInvalid ariaLabel ariaLevel ariaPlaceholder ariaPressed ariaRequired
  ariaSelected ariaValueMax ariaValueMin ariaValueNow ariaValueText`
  .split(/\s+/)
  .map((property) => [property, property.toLowerCase().replace(/^aria/, 'aria-')] as const)

const REFERENCES = Object.entries(ELEMENT_REFERENCES)

const internalsOf = (element: Element): Members | undefined =>
  trackedStateOf(element)?.internals.get(element) as Members | undefined

/** `role` and the like. On jsdom 26 their getters and setters all throw, unless they are polyfilled. */
function ariaOfInternals(element: Element): Internals['aria'] {
  const internals = internalsOf(element)
  if (!internals) return []
  try {
    return ARIA_PROPERTIES.flatMap(([property, attribute]): Internals['aria'] => {
      const value = internals[property]
      return value === null || value === undefined ? [] : [[attribute, String(value)]]
    })
  } catch {
    return []
  }
}

export const roleOfInternals = (element: Element): string | undefined =>
  ariaOfInternals(element).find(([attribute]) => attribute === 'role')?.[1]

export const isFormAssociated = (element: Element): boolean =>
  Boolean((element.constructor as {formAssociated?: unknown} | undefined)?.formAssociated)

const isIterable = (value: unknown): value is Iterable<unknown> =>
  typeof value === 'object' && value !== null && Symbol.iterator in value

function readInternals(element: Element): Internals | undefined {
  const internals = internalsOf(element)
  const isControl = isFormAssociated(element)
  if (!internals && !isControl) return undefined
  const states = isIterable(internals?.states) ? Array.from(internals.states, String) : []
  return {isFormAssociated: isControl, aria: ariaOfInternals(element), states}
}

/** Setting a reference empties the attribute, and an attribute of any value outranks internals. */
function readReferences(element: Element, known: KnownElements): PlatformState['references'] {
  const internals = internalsOf(element)
  return REFERENCES.flatMap(([property, attribute]) => {
    const written = call(element, 'getAttribute', attribute)
    if (written) return []
    const value = written === null ? internals?.[property] : Reflect.get(element, property)
    if (!value) return []
    const targets = (Array.isArray(value) ? value : [value]) as Node[]
    return [[known.idOf(element) as NodeId, attribute, idsOf(targets, known)]]
  })
}

const idsOf = (nodes: Node[], known: KnownElements): NodeId[] =>
  nodes.flatMap((node) => {
    const id = known.idOf(node)
    return id && read(node, 'nodeType') === 1 ? [id] : []
  })

function matches(element: Element, selector: string): boolean {
  try {
    return element.matches(selector)
  } catch {
    return false
  }
}

const SIGNS = {
  modals: {attribute: 'open', selector: ':modal'},
  popovers: {attribute: 'popover', selector: ':popover-open'},
}

/** Forgets those that were closed with no call that we see, as by their removal. */
function stillShown(document: Document, kind: keyof typeof SIGNS): Element[] {
  const tracked = trackedStateOf(document)
  const shown = tracked?.[kind].get(document)
  if (!tracked || !shown) return []
  const {attribute, selector} = SIGNS[kind]
  for (const element of shown) {
    const isConfirmed = matches(element, selector)
    tracked.knownSelectors[selector] ||= isConfirmed
    const mayBeShown =
      read(element, 'isConnected') && call(element, 'getAttribute', attribute) !== null
    if (!mayBeShown || (tracked.knownSelectors[selector] && !isConfirmed)) shown.delete(element)
  }
  return [...shown]
}

/** The dialog or else, for one in a closed shadow tree, the nearest host that the engine knows. */
function knownStandIn(dialog: Element, known: KnownElements): Node {
  let node: Node = dialog
  while (!known.idOf(node)) {
    const {host} = call(node, 'getRootNode') as Partial<ShadowRoot>
    if (!host) break
    node = host
  }
  return node
}

function referrersIn({referrers, internals}: TrackedState, known: KnownElements): Element[] {
  // happy-dom's forms and selects are proxies, and a setter is given the object behind.
  const mayRefer = (it: Element) => referrers?.has(it) || isProxy(it)
  return known.list(!referrers).filter((it) => internals.has(it) || mayRefer(it))
}

export function readPlatformState(document: Document, known: KnownElements): PlatformState {
  const tracked = trackedStateOf(document)
  const modals = stillShown(document, 'modals')
  const hovered = tracked?.hovered.get(document)?.element
  return {
    modals: idsOf(
      modals.map((dialog) => knownStandIn(dialog, known)),
      known,
    ),
    popovers: idsOf(stillShown(document, 'popovers'), known),
    hovered: (hovered && read(hovered, 'isConnected') && idsOf([hovered], known)[0]) || null,
    internals: known.list(true).flatMap((element) => {
      const internals = readInternals(element)
      return internals ? [[known.idOf(element) as NodeId, internals]] : []
    }),
    references: (tracked ? referrersIn(tracked, known) : []).flatMap((element) =>
      readReferences(element, known),
    ),
  }
}
