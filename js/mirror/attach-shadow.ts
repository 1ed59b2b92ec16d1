// `attachShadow` makes no mutation record, and a closed root cannot be seen afterwards.
import {prototypesOf, sharedNotes, watchMember} from '../host/prototypes'

type Listener = (host: Element) => void

const NOTES = Symbol.for('ferret-dom.attachShadow')

interface Notes {
  hosts: WeakSet<object>
  listeners: WeakMap<Document, Set<Listener>>
}

export function isShadowHost(element: Element): boolean {
  const notes = (element as {[NOTES]?: Notes})[NOTES]
  return Boolean(element.shadowRoot) || (notes?.hosts.has(element) ?? false)
}

export function watchAttachShadow(document: Document, listener: Listener): void {
  const prototypes = prototypesOf(document.createElement('div'))
  const prototype = prototypes.find((each) => Object.hasOwn(each, 'attachShadow'))
  if (!prototype) return
  const {listeners} = sharedNotes(prototype, NOTES, () => {
    const notes: Notes = {hosts: new WeakSet(), listeners: new WeakMap()}
    watchMember(prototype, 'attachShadow', (target) => {
      const host = target as Element
      notes.hosts.add(host)
      notes.listeners.get(host.ownerDocument)?.forEach((each) => each(host))
    })
    return notes
  })
  listeners.set(document, (listeners.get(document) ?? new Set<Listener>()).add(listener))
}
