// Edits to an element that make no mutation record: `attachShadow`, whose closed root cannot be seen
// afterwards, and on happy-dom an assignment to an attribute node's `value`.
import type {NodeReader} from './node-reader'
import {call, prototypeIn, read} from './originals'
import {prototypesOf, sharedState, watchMember, type WrappedMember} from './wrappers'

type Listener = (element: Element) => void

const STATE = Symbol.for('ferret-dom.silentEditNotes')

interface SharedState {
  /** The elements that the member was used on. */
  edited: WeakSet<object>
  listeners: WeakMap<Document, Set<Listener>>
  watch?: WrappedMember
}

export function isShadowHost(element: Node, reader: NodeReader): boolean {
  if (reader.shadowRoot.call(element)) return true
  return (reader.proto.prototype as {[STATE]?: SharedState})[STATE]?.edited.has(element) ?? false
}

function stateOn<T>(
  prototype: object,
  name: string,
  owner: (node: T) => Element | null,
): SharedState {
  return sharedState(prototype, STATE, () => {
    const state: SharedState = {edited: new WeakSet(), listeners: new WeakMap()}
    state.watch = watchMember(prototype, name, (target) => {
      const element = owner(target as T)
      if (!element) return
      state.edited.add(element)
      for (const each of state.listeners.get(read(element, 'ownerDocument')) ?? []) each(element)
    })
    return state
  })
}

/** A closed root that comes before the first query can only be detected as it is attached. */
export function watchShadowHosts(window: typeof globalThis): void {
  const prototype = prototypeIn(window, 'Element')
  if (prototype && Object.hasOwn(prototype, 'attachShadow')) {
    stateOn(prototype, 'attachShadow', (host: Element) => host)
  }
}

/** `factoryDocument` is a document of the same host, to make samples with. */
export function watchSilentEdits(
  document: Document,
  factoryDocument: Document,
  listener: Listener,
): (WrappedMember | undefined)[] {
  const watch = <T extends Node>(sample: T, name: string, owner: (node: T) => Element | null) => {
    const prototype = prototypesOf(sample).findLast((each) => Object.hasOwn(each, name))
    if (!prototype) return undefined
    const {listeners, watch} = stateOn(prototype, name, owner)
    listeners.set(document, (listeners.get(document) ?? new Set<Listener>()).add(listener))
    return watch
  }
  return [
    watch(call(factoryDocument, 'createElement', 'div'), 'attachShadow', (host) => host),
    watch(call(factoryDocument, 'createAttribute', 'id'), 'value', (it) =>
      read(it, 'ownerElement'),
    ),
  ]
}
