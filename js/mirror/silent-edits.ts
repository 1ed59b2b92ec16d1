// Edits to an element that make no mutation record: `attachShadow`, whose closed root cannot be seen
// afterwards, and on happy-dom an assignment to an attribute node's `value`.
import {prototypesOf, sharedNotes, watchMember} from '../host/prototypes'

type Listener = (element: Element) => void

const NOTES = Symbol.for('ferret-dom.silentEdits')

interface Notes {
  /** The elements that the member was used on. */
  edited: WeakSet<object>
  listeners: WeakMap<Document, Set<Listener>>
}

export function isShadowHost(element: Element): boolean {
  const notes = (element as {[NOTES]?: Notes})[NOTES]
  return Boolean(element.shadowRoot) || (notes?.edited.has(element) ?? false)
}

function notesOn<T>(prototype: object, name: string, owner: (node: T) => Element | null): Notes {
  return sharedNotes(prototype, NOTES, () => {
    const notes: Notes = {edited: new WeakSet(), listeners: new WeakMap()}
    watchMember(prototype, name, (target) => {
      const element = owner(target as T)
      if (!element) return
      notes.edited.add(element)
      notes.listeners.get(element.ownerDocument)?.forEach((each) => each(element))
    })
    return notes
  })
}

/** A closed root that comes before the first query can only be noted as it is attached. */
export function watchShadowHosts(window: typeof globalThis): void {
  const prototype = window.Element?.prototype
  if (prototype && Object.hasOwn(prototype, 'attachShadow')) {
    notesOn(prototype, 'attachShadow', (host: Element) => host)
  }
}

export function watchSilentEdits(document: Document, listener: Listener): void {
  const watch = <T extends Node>(sample: T, name: string, owner: (node: T) => Element | null) => {
    const prototype = prototypesOf(sample).find((each) => Object.hasOwn(each, name))
    if (!prototype) return
    const {listeners} = notesOn(prototype, name, owner)
    listeners.set(document, (listeners.get(document) ?? new Set<Listener>()).add(listener))
  }
  watch(document.createElement('div'), 'attachShadow', (host) => host)
  watch(document.createAttribute('id'), 'value', ({ownerElement}) => ownerElement)
}
