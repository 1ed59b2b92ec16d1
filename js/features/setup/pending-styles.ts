// On jsdom up to 29, a computed style is a snapshot. Ours is lazy, and a library may keep one
// across a DOM edit, so any unread style has to be computed before that edit.
import type {HostWindow} from '../../host/dom/computed-style'
import {prototypeIn, read} from '../../host/dom/originals'
import {sharedState, wrapMember} from '../../host/dom/wrappers'

type Compute = () => unknown

const STATE = Symbol.for('ferret-dom.heldStyleWatch')
const CLASSES = [
  ...['EventTarget', 'Node', 'CharacterData', 'Element', 'HTMLElement', 'SVGElement'],
  ...['HTMLInputElement', 'HTMLButtonElement', 'HTMLDetailsElement', 'HTMLDialogElement'],
  ...['HTMLOptionElement', 'HTMLSelectElement', 'DOMTokenList', 'CSSStyleSheet'],
]
const EDITING_METHOD =
  /^(append|prepend|insert|remove(?!Event)|replace|delete|set|toggle|(add|before|after|focus|blur|click|dispatchEvent)$)/
/** Reading one of these counts as an edit: the objects have too many setters to wrap. */
const EDITABLE_OBJECTS = ['style', 'dataset']

function beforeEachEdit(prototype: object, before: (target: object, name: string) => void): void {
  for (const [name, {set}] of Object.entries(Object.getOwnPropertyDescriptors(prototype))) {
    const around = (target: object, _args: unknown[], call: () => unknown) => {
      before(target, name)
      return call()
    }
    if (EDITABLE_OBJECTS.includes(name)) wrapMember(prototype, name, around, 'get')
    else if (set ? !name.startsWith('on') : EDITING_METHOD.test(name)) {
      wrapMember(prototype, name, around)
    }
  }
}

/** Keyed by number, and not a `Set`, since a test may spy on a set's methods. */
type PendingStyles = Record<number, Compute>

function computeAll(pending: PendingStyles): void {
  for (const key in pending) {
    const compute = pending[key]
    Reflect.deleteProperty(pending, key)
    try {
      compute?.()
    } catch {
      // The host cannot style this element. It throws again when the style is read.
    }
  }
}

/**
 * Registers the function that computes an unread style. Returns the function that unregisters it.
 */
export type AddPendingStyle = (compute: Compute) => () => void

/** The pending styles of each window that has any. Most edits find none, and then call nothing. */
type PendingByOwner = Record<string, PendingStyles>

function watchEdits(prototype: object): {byOwner: PendingByOwner; owners: number} {
  const byOwner = Object.create(null) as PendingByOwner
  beforeEachEdit(prototype, (target, name) => {
    for (const owner in byOwner) {
      // `toHaveStyle` normalises its argument on an element of its own, which no style depends on.
      if (name === 'style' && !read(target as Node, 'isConnected')) return
      const pending = byOwner[owner] as PendingStyles
      Reflect.deleteProperty(byOwner, owner)
      computeAll(pending)
    }
  })
  return {byOwner, owners: 0}
}

export function pendingStyles(window: HostWindow): AddPendingStyle {
  const prototypes = CLASSES.flatMap((name) => prototypeIn(window, name) ?? [])
  // Windows may share some of these prototypes and not others. A shared one keeps a test file's
  // context alive while it lists that file's styles, so they are listed only while one is pending.
  // A `WeakRef` that each edit reads would keep the context alive too.
  const watches = prototypes.map((prototype) => {
    const state = sharedState(prototype, STATE, () => watchEdits(prototype))
    return {byOwner: state.byOwner, owner: `#${++state.owners}`}
  })
  const pending = Object.create(null) as PendingStyles
  let last = 0
  return (compute) => {
    const key = ++last
    pending[key] = compute
    for (const {byOwner, owner} of watches) byOwner[owner] = pending
    return () => {
      if (!pending[key]) return
      Reflect.deleteProperty(pending, key)
      for (const _ in pending) return
      for (const {byOwner, owner} of watches) Reflect.deleteProperty(byOwner, owner)
    }
  }
}
