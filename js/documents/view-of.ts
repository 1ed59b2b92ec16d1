import {getConfig} from 'upstream-dom/dist/config'
import {attemptState} from '../host/dom/try-engine'
import {checkForMocks} from '../host/dom/find-mocks'
import {CONTAINER_MEMBERS} from '../host/dom/members'
import {isOfKnownClass} from '../host/dom/host-prototype'
import {read} from '../host/dom/originals'
import {nodeModule} from '../host/node/process'
import {Mirror} from './live/mirror'
import {spendHostSearch} from './live/small-pages'
import {Reach} from './view/reach'
import {VIEW, type Fact, type FactArguments, type Scope, type View} from './view/view'
import type {FactTable} from '../protocol/generated'

const {isProxy} = nodeModule('util').types

/** A host's node may be a proxy, whose trap would call builtins that a test can spy on. */
export const isParsed = (node: object): boolean => !isProxy(node) && VIEW in node

const mirrors = new WeakMap<Document, Mirror>()

const ownView = (node: Node) => (node as {[VIEW]?: View})[VIEW]
export const documentOf = (node: Node) => read(node, 'ownerDocument') ?? (node as Document)

/** The view that holds the node, brought up to date. */
export function viewOf(node: Node, reach = Reach.Attributes): View {
  const own = ownView(node)
  if (own) return own
  const document = documentOf(node)
  if (read(document, 'nodeType') !== 9) {
    throw new TypeError(`Expected a DOM node but got ${node.constructor?.name ?? typeof node}.`)
  }
  if (attemptState.canFallBack) checkForMocks(document, CONTAINER_MEMBERS)
  let mirror = mirrors.get(document)
  if (!mirror) mirrors.set(document, (mirror = new Mirror(document)))
  mirror.syncFor(node, reach)
  return mirror
}

const isNode = (value: unknown): value is Node =>
  typeof value === 'object' && value !== null && Boolean(read(value as Node, 'nodeType'))

/** Whether the view can answer without first reading new elements from the host. */
export function isViewUpToDate(node: Node): boolean {
  if (typeof node !== 'object' || node === null) return false
  if (ownView(node) || getConfig().semantics === 'browser') return isNode(node)
  if (!isOfKnownClass(node) || !isNode(node)) return false
  return mirrors.get(documentOf(node))?.hasNoPendingElements(node) ?? false
}

/** Whether the host would find a text in this container sooner than a mirror could be started. */
export function isQuickerOnHost(container: Node): boolean {
  if (!attemptState.canFallBack || !isNode(container)) return false
  const document = documentOf(container)
  return !mirrors.has(document) && spendHostSearch(document, container)
}

/** `undefined` if the container is no node and offers no elements. */
export function scopeOf(container: Node): Scope | undefined {
  if (attemptState.canFallBack) checkForMocks(container, CONTAINER_MEMBERS)
  const hasType = typeof read(container, 'nodeType') === 'number'
  // Libraries that reach into shadow trees do so by replacing this method, on slots above all.
  const searchesItself =
    !hasType ||
    Object.hasOwn(container, 'querySelectorAll') ||
    read(container, 'nodeName') === 'SLOT'
  if (!searchesItself || ownView(container)) return {container}
  // The host's search reads the document too.
  if (attemptState.canFallBack && hasType) checkForMocks(documentOf(container), CONTAINER_MEMBERS)
  const only = Array.from((container as Element).querySelectorAll('*'))
  const root = hasType ? container : only[0]?.getRootNode()
  return root && {container: root, only}
}

/** Makes the engine panic, so that tests can show that a run survives it. */
export function provokePanic(node: Node): void {
  viewOf(node).request('panic', {})
}

export function factAbout<Kind extends Fact>(
  element: Element,
  kind: Kind,
  ...args: FactArguments<Kind>
): FactTable[Kind]['reply'] {
  return viewOf(element).describe([element], kind, ...args)[0] as FactTable[Kind]['reply']
}
