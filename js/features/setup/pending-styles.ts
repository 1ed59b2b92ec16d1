// On jsdom up to 29, a computed style keeps the values that it had when it was made. A library may hold
// one across an edit, so it has to be filled in before that edit.
import type {HostWindow} from '../../host/dom/computed-style'
import {prototypeIn} from '../../host/dom/originals'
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
/** What these return is edited through too many members to wrap them all. */
const EDITABLE_OBJECTS = ['style', 'dataset']

function beforeEachEdit(prototype: object, before: () => void): void {
  const around = (_target: object, _args: unknown[], call: () => unknown) => {
    before()
    return call()
  }
  for (const [name, {set}] of Object.entries(Object.getOwnPropertyDescriptors(prototype))) {
    if (EDITABLE_OBJECTS.includes(name)) wrapMember(prototype, name, around, 'get')
    else if (set ? !name.startsWith('on') : EDITING_METHOD.test(name)) {
      wrapMember(prototype, name, around)
    }
  }
}

/** By number, since a test may spy on the methods of a `Set`. */
type PendingStyles = Record<number, Compute>

function computeAll(pending: PendingStyles): void {
  for (const key in pending) {
    const compute = pending[key]
    Reflect.deleteProperty(pending, key)
    try {
      compute?.()
    } catch {
      // The host cannot style this element. It says so again to whoever reads the style.
    }
  }
}

/** Holds a style that nobody has read yet, as the function that fills it in. Returns its release. */
export type AddPendingStyle = (compute: Compute) => () => void

/** The records that hold a style now, by their owner. Most edits find none, and then call nothing. */
type PendingByOwner = Record<string, PendingStyles>

function watchEdits(prototype: object): {byOwner: PendingByOwner; owners: number} {
  const byOwner = Object.create(null) as PendingByOwner
  beforeEachEdit(prototype, () => {
    for (const owner in byOwner) {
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
  // context alive while it lists its record, and a `WeakRef` that each edit reads would do so too.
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
