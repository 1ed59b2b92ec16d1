// No mutation record comes for an edit to a sheet. Reading every rule again for each query would
// be slow, so the CSSOM's mutators are wrapped.
import {prototypeIn, read} from '../dom/originals'
import {countLapses, prototypesOf, sharedNotes, watchMember, type Watch} from '../dom/wrappers'

interface Notes {
  edits: number
  /** Rules whose selector or declarations were changed. */
  edited: WeakSet<object>
  watches: Watch[]
}

const NOTES = Symbol.for('ferret-dom.cssomNotes')
const LIST_MUTATORS = [
  'insertRule',
  'deleteRule',
  'addRule',
  'removeRule',
  'replace',
  'replaceSync',
]
const RULE_MUTATORS = ['selectorText', 'style', 'cssText']
const DECLARATION_MUTATORS = [
  ...['setProperty', 'removeProperty', 'cssText', 'all', 'display', 'visibility', 'opacity'],
  ...['pointerEvents', 'pointer-events', 'position', 'float', 'cssFloat'],
]

function notesOn(prototype: object, parsesLazily: boolean): Notes {
  return sharedNotes(prototype, NOTES, () => {
    const notes: Notes = {edits: 0, edited: new WeakSet(), watches: []}
    const watch = (name: string, after: (target: object) => void) => {
      const made = watchMember(prototype, name, after)
      if (made) notes.watches.push(made)
    }
    const note = (target: object) => {
      notes.edits++
      notes.edited.add(target)
    }
    if (!('setProperty' in prototype)) {
      for (const name of LIST_MUTATORS) watch(name, () => notes.edits++)
      for (const name of RULE_MUTATORS) watch(name, note)
      return notes
    }
    const parsed = new WeakSet<object>()
    for (const name of DECLARATION_MUTATORS) {
      watch(name, (style) => {
        // An element's inline style has the same prototype, and no rule.
        const rule = read(style as CSSStyleDeclaration, 'parentRule')
        if (!rule) return
        if (parsesLazily && name === 'cssText' && !parsed.has(rule)) parsed.add(rule)
        else note(rule)
      })
    }
    return notes
  })
}

export class CssomWatch {
  private readonly prototypes = new Set<object>()
  private readonly notes = new Set<Notes>()

  /** Watches every object of this one's class. A lazy host sets `cssText` when a rule is first read. */
  watch(object: object, parsesLazily = false): void {
    const prototype = Object.getPrototypeOf(object) as object
    if (this.prototypes.has(prototype)) return
    this.prototypes.add(prototype)
    for (const each of prototypesOf(object)) this.notes.add(notesOn(each, parsesLazily))
  }

  /** Changes with every edit. */
  get edits(): number {
    let edits = 0
    for (const notes of this.notes) edits += notes.edits
    return edits
  }

  /** As `countLapses` last left it. */
  get lapses(): number {
    let lapses = 0
    for (const {watches} of this.notes) for (const watch of watches) lapses += watch.lapses
    return lapses
  }

  /** Grows whenever an edit may have gone unseen, because a wrapper was not in its place. */
  countLapses(): number {
    let lapses = 0
    for (const {watches} of this.notes) lapses += countLapses(watches)
    return lapses
  }

  wasEdited(rule: CSSRule): boolean {
    for (const {edited} of this.notes) if (edited.has(rule)) return true
    return false
  }
}

/** Whether the host styles elements by a rule's original text, whatever its object says now. */
export function ignoresRuleEdits(window: typeof globalThis): boolean {
  const prototype = prototypeIn(window, 'CSSStyleRule')
  const isReadOnly = (name: string) => {
    const descriptor = prototype && Object.getOwnPropertyDescriptor(prototype, name)
    return Boolean(descriptor?.get && !descriptor.set)
  }
  return isReadOnly('selectorText') || isReadOnly('style')
}

/** On such a host, only a watch that came first can tell that a rule was edited. */
export function watchEarly(window: typeof globalThis, watch = new CssomWatch()): void {
  const prototype = ignoresRuleEdits(window) && prototypeIn(window, 'CSSStyleDeclaration')
  if (prototype) watch.watch(Object.create(prototype), true)
}
