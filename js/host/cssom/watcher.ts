// No mutation record comes for an edit to a sheet. Reading every rule again for each query would
// be slow, so the CSSOM's mutators are wrapped.
import {prototypeIn, read} from '../dom/originals'
import {
  countWrapperRemovals,
  prototypesOf,
  sharedState,
  watchMember,
  type WrappedMember,
} from '../dom/wrappers'

interface SharedState {
  edits: number
  /** Rules whose selector or declarations were changed. */
  edited: WeakSet<object>
  watches: WrappedMember[]
}

const STATE = Symbol.for('ferret-dom.cssomNotes')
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

function stateOn(prototype: object, parsesLazily: boolean): SharedState {
  return sharedState(prototype, STATE, () => {
    const state: SharedState = {edits: 0, edited: new WeakSet(), watches: []}
    const watch = (name: string, after: (target: object) => void) => {
      const made = watchMember(prototype, name, after)
      if (made) state.watches.push(made)
    }
    const note = (target: object) => {
      state.edits++
      state.edited.add(target)
    }
    if (!('setProperty' in prototype)) {
      for (const name of LIST_MUTATORS) watch(name, () => state.edits++)
      for (const name of RULE_MUTATORS) watch(name, note)
      return state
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
    return state
  })
}

export class CssomWatch {
  private readonly prototypes = new Set<object>()
  private readonly state = new Set<SharedState>()

  /** Watches every object of this one's class. A lazy host sets `cssText` when a rule is first read. */
  watch(object: object, parsesLazily = false): void {
    const prototype = Object.getPrototypeOf(object) as object
    if (this.prototypes.has(prototype)) return
    this.prototypes.add(prototype)
    for (const each of prototypesOf(object)) this.state.add(stateOn(each, parsesLazily))
  }

  /** Changes with every edit. */
  get edits(): number {
    let edits = 0
    for (const state of this.state) edits += state.edits
    return edits
  }

  /** As `countWrapperRemovals` last left it. */
  get removals(): number {
    let removals = 0
    for (const {watches} of this.state) for (const watch of watches) removals += watch.removals
    return removals
  }

  /** Grows whenever an edit may have gone unseen, because a wrapper was not in its place. */
  countWrapperRemovals(): number {
    let removals = 0
    for (const {watches} of this.state) removals += countWrapperRemovals(watches)
    return removals
  }

  wasEdited(rule: CSSRule): boolean {
    for (const {edited} of this.state) if (edited.has(rule)) return true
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
