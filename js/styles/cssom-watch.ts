// No mutation record comes for an edit to a sheet. Where the CSSOM is made of accessors, reading
// it all again would be slow, so its mutators are wrapped.
import {prototypesOf, sharedNotes, watchMember} from '../host/prototypes'

interface Notes {
  edits: number
  /** Rules whose selector or declarations were changed. */
  editedRules: WeakSet<object>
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
const RULE_MUTATORS = ['selectorText', 'style']
const DECLARATION_MUTATORS = [
  ...['setProperty', 'removeProperty', 'cssText', 'all', 'display', 'visibility', 'opacity'],
  ...['pointerEvents', 'pointer-events', 'position', 'float', 'cssFloat'],
]

function notesOn(prototype: object): Notes {
  return sharedNotes(prototype, NOTES, () => {
    const notes: Notes = {edits: 0, editedRules: new WeakSet()}
    const noteRule = (rule: object | null | undefined) => {
      if (!rule) return
      notes.edits++
      notes.editedRules.add(rule)
    }
    for (const name of LIST_MUTATORS) watchMember(prototype, name, () => notes.edits++)
    for (const name of RULE_MUTATORS) watchMember(prototype, name, noteRule)
    // An element's inline style has the same prototype, and no rule.
    const noteDeclarations = (style: object) => noteRule((style as CSSStyleDeclaration).parentRule)
    if (!('setProperty' in prototype)) return notes
    for (const name of DECLARATION_MUTATORS) watchMember(prototype, name, noteDeclarations)
    return notes
  })
}

export class CssomWatch {
  private readonly prototypes = new Set<object>()
  private readonly notes = new Set<Notes>()

  /** Watches every object of this one's class. */
  watch(object: object): void {
    const prototype = Object.getPrototypeOf(object) as object
    if (this.prototypes.has(prototype)) return
    this.prototypes.add(prototype)
    for (const each of prototypesOf(object)) this.notes.add(notesOn(each))
  }

  /** Changes with every edit. */
  get edits(): number {
    let edits = 0
    for (const notes of this.notes) edits += notes.edits
    return edits
  }

  wasEdited(rule: CSSRule): boolean {
    for (const {editedRules} of this.notes) if (editedRules.has(rule)) return true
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
    new CssomWatch().watch(Object.create(window.CSSStyleDeclaration.prototype))
}
