// No mutation record comes for an edit to a sheet. Reading every rule again for each query would
// be slow, so the CSSOM's mutators are wrapped.
import {prototypesOf, sharedNotes, watchMember} from '../host/prototypes'

interface Notes {
  edits: number
  /** Rules whose selector or declarations were changed. */
  edited: WeakSet<object>
}

const NOTES = Symbol.for('ferret-dom.cssom')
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
    const notes: Notes = {edits: 0, edited: new WeakSet()}
    const note = (target: object) => {
      notes.edits++
      notes.edited.add(target)
    }
    if (!('setProperty' in prototype)) {
      for (const name of LIST_MUTATORS) watchMember(prototype, name, () => notes.edits++)
      for (const name of RULE_MUTATORS) watchMember(prototype, name, note)
      return notes
    }
    const parsed = new WeakSet<object>()
    for (const name of DECLARATION_MUTATORS) {
      watchMember(prototype, name, (style) => {
        // An element's inline style has the same prototype, and no rule.
        const rule = (style as CSSStyleDeclaration).parentRule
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

  wasEdited(rule: CSSRule): boolean {
    for (const {edited} of this.notes) if (edited.has(rule)) return true
    return false
  }
}

/** Whether the host styles elements by a rule's original text, whatever its object says now. */
export function ignoresRuleEdits(window: typeof globalThis): boolean {
  const prototype = window.CSSStyleRule?.prototype as object | undefined
  const selectorText = prototype && Object.getOwnPropertyDescriptor(prototype, 'selectorText')
  return Boolean(selectorText && !selectorText.set)
}

/** On such a host, only a watch that came first can tell that a rule was edited. */
export function watchEarly(window: typeof globalThis): void {
  if (ignoresRuleEdits(window))
    new CssomWatch().watch(Object.create(window.CSSStyleDeclaration.prototype), true)
}
