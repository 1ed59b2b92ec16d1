// Edits to an element that make no mutation record: `attachShadow`, whose closed root cannot be seen
// afterwards, and on happy-dom an assignment to an attribute node's `value`.
import type {Layer} from './host-prototype'
import {call, prototypeIn, read} from './originals'
import {prototypesOf, sharedNotes, watchMember, type Watch} from './wrappers'

type Listener = (element: Element) => void

const NOTES = Symbol.for('ferret-dom.silentEditNotes')

interface Notes {
  /** The elements that the member was used on. */
  edited: WeakSet<object>
  listeners: WeakMap<Document, Set<Listener>>
  watch?: Watch
}

export function isShadowHost(element: Element, layer: Layer): boolean {
  if (read(element, 'shadowRoot', layer)) return true
  return (layer.prototype as {[NOTES]?: Notes})[NOTES]?.edited.has(element) ?? false
}

function notesOn<T>(prototype: object, name: string, owner: (node: T) => Element | null): Notes {
  return sharedNotes(prototype, NOTES, () => {
    const notes: Notes = {edited: new WeakSet(), listeners: new WeakMap()}
    notes.watch = watchMember(prototype, name, (target) => {
      const element = owner(target as T)
      if (!element) return
      notes.edited.add(element)
      for (const each of notes.listeners.get(read(element, 'ownerDocument')) ?? []) each(element)
    })
    return notes
  })
}

/** A closed root that comes before the first query can only be noted as it is attached. */
export function watchShadowHosts(window: typeof globalThis): void {
  const prototype = prototypeIn(window, 'Element')
  if (prototype && Object.hasOwn(prototype, 'attachShadow')) {
    notesOn(prototype, 'attachShadow', (host: Element) => host)
  }
}

/** `maker` is a document of the same host, to make samples with. */
export function watchSilentEdits(
  document: Document,
  maker: Document,
  listener: Listener,
): (Watch | undefined)[] {
  const watch = <T extends Node>(sample: T, name: string, owner: (node: T) => Element | null) => {
    const prototype = prototypesOf(sample).findLast((each) => Object.hasOwn(each, name))
    if (!prototype) return undefined
    const {listeners, watch} = notesOn(prototype, name, owner)
    listeners.set(document, (listeners.get(document) ?? new Set<Listener>()).add(listener))
    return watch
  }
  return [
    watch(call(maker, 'createElement', 'div'), 'attachShadow', (host) => host),
    watch(call(maker, 'createAttribute', 'id'), 'value', (it) => read(it, 'ownerElement')),
  ]
}
