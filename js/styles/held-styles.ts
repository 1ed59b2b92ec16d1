// On jsdom up to 29, a computed style keeps the values that it had when it was made. A library may hold
// one across an edit, so it has to be filled in before that edit.
import type {HostWindow} from '../host/computed-style'
import {prototypeIn} from '../host/originals'
import {sharedNotes, wrapMember} from '../host/prototypes'

type Fill = () => unknown

const NOTES = Symbol.for('ferret-dom.heldStyleWatch')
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
type Fills = Record<number, Fill>

function fillAll(held: Fills): void {
  for (const key in held) {
    const fill = held[key]
    Reflect.deleteProperty(held, key)
    try {
      fill?.()
    } catch {
      // The host cannot style this element. It says so again to whoever reads the style.
    }
  }
}

/** Holds a style that nobody has read yet, as the function that fills it in. Returns its release. */
export type HoldStyle = (fill: Fill) => () => void

interface Notes {
  /** Never less than the number of styles held. Most edits find none, and then call nothing. */
  count: number
  follow(held: Fills): void
}

function watchEdits(prototype: object): Notes {
  const all = new Set<WeakRef<Fills>>()
  // Made by the first test file: a later file's own `WeakRef` would keep its context alive.
  const notes: Notes = {count: 0, follow: (held) => void all.add(new WeakRef(held))}
  beforeEachEdit(prototype, () => {
    if (notes.count === 0) return
    notes.count = 0
    for (const each of all) {
      const held = each.deref()
      if (held) fillAll(held)
      else all.delete(each)
    }
  })
  return notes
}

export function heldStyles(window: HostWindow): HoldStyle {
  const prototypes = CLASSES.flatMap((name) => prototypeIn(window, name) ?? [])
  // Windows may share some of these prototypes and not others.
  const watches = prototypes.map((it) => sharedNotes(it, NOTES, () => watchEdits(it)))
  const held = Object.create(null) as Fills
  for (const notes of watches) notes.follow(held)
  let last = 0
  return (fill) => {
    const key = ++last
    held[key] = fill
    for (const notes of watches) notes.count++
    return () => {
      if (!held[key]) return
      Reflect.deleteProperty(held, key)
      for (const notes of watches) notes.count--
    }
  }
}
