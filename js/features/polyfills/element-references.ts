// Properties such as `popoverTargetElement`, which reflect an attribute of ids as elements.
// https://html.spec.whatwg.org/multipage/common-dom-interfaces.html#explicitly-set-attr-element
import {typeError} from './realm'
import {isElement, shadowIncludingAncestors} from './tree'

/** The elements that a script has set, by attribute. */
const explicitlySet = new WeakMap<Element, Map<string, Element[]>>()

/** A reference may point out of a shadow tree, but not into one. */
const isInScope = (owner: Element, target: Element): boolean =>
  shadowIncludingAncestors(owner).includes(target.getRootNode())

function elementById(owner: Element, id: string): Element | null {
  const root = owner.getRootNode() as Element | Document
  if ('getElementById' in root) return root.getElementById(id)
  return [root, ...Array.from(root.querySelectorAll('[id]'))].find((it) => it.id === id) ?? null
}

function resolve(owner: Element, attribute: string, isList: boolean): Element[] | null {
  const value = owner.getAttribute(attribute)
  // Setting the property empties the attribute, so any other value was written later.
  if (value !== '') explicitlySet.get(owner)?.delete(attribute)
  if (value === null) return null
  const explicit = explicitlySet.get(owner)?.get(attribute)
  if (explicit) return explicit.filter((target) => isInScope(owner, target))
  const ids = isList ? value.split(/[\t\n\f\r ]+/) : [value]
  return ids.flatMap((id) => (id && elementById(owner, id)) || [])
}

export const referencedElement = (owner: Element, attribute: string): Element | null =>
  resolve(owner, attribute, false)?.[0] ?? null

/** Where a property keeps its elements: an element's attribute, or an `ElementInternals`. */
export interface Storage<Owner> {
  elementOf(owner: Owner): Element
  read(owner: Owner, isList: boolean): Element[] | null
  write(owner: Owner, elements: Element[] | null): void
}

export const inAttribute = (attribute: string): Storage<Element> => ({
  elementOf: (owner) => owner,
  read: (owner, isList) => resolve(owner, attribute, isList),
  write(owner, elements) {
    const byAttribute = explicitlySet.get(owner) ?? new Map<string, Element[]>()
    explicitlySet.set(owner, byAttribute)
    if (elements) {
      byAttribute.set(attribute, elements)
      owner.setAttribute(attribute, '')
    } else {
      byAttribute.delete(attribute)
      owner.removeAttribute(attribute)
    }
  },
})

const isIterable = (value: unknown): value is Iterable<unknown> =>
  typeof value === 'object' && Symbol.iterator in (value as object)

const isSameList = (a: readonly Element[], b: readonly Element[]) =>
  a.length === b.length && a.every((element, index) => element === b[index])

/** The accessors of one property. A name that ends in `Elements` holds a list. */
export function referenceProperty<Owner extends object>(
  name: string,
  storage: Storage<Owner>,
): object {
  const isList = name.endsWith('Elements')
  const lastLists = new WeakMap<Owner, readonly Element[]>()
  const members: object & ThisType<Owner> = {
    get [name]() {
      const elements = storage.read(this, isList)
      if (!elements || !isList) return elements?.[0] ?? null
      const last = lastLists.get(this)
      if (!last || !isSameList(last, elements)) lastLists.set(this, Object.freeze(elements))
      return lastLists.get(this)
    },
    set [name](value: unknown) {
      if (value == null) {
        storage.write(this, null)
        return
      }
      const elements = isList ? isIterable(value) && [...value] : [value]
      if (!elements || !elements.every(isElement)) {
        const wanted = isList ? 'a list of elements' : 'an element'
        throw typeError(storage.elementOf(this), `${name} has to be ${wanted}, or null.`)
      }
      storage.write(this, [...new Set(elements)])
    },
  }
  return members
}
