// No mutation record comes for an edit to a sheet. Reading every rule again for each query would
// be slow, so the CSSOM's mutators are wrapped. Both cascades learn of edits from these wrappers.
import {SPEC_PROPERTIES} from '../../protocol/generated'
import {prototypeIn, read, readUnlessMocked} from '../dom/originals'
import {countWrapperRemovals, prototypesOf, sharedState, watchMember} from '../dom/wrappers'
import {wrapMember, type WrappedMember} from '../dom/wrappers'
import {noteChangedRule, startJournal, type Journal} from './sheet-history'
import {layoutFamilyOf} from './declarations'

/** The edits to all rules, or all declaration blocks, that share a prototype. */
interface RuleEdits {
  edits: number
  edited: WeakSet<CSSRule>
  /** Set while happy-dom parses a rule, which it does through `cssText` at the first read. */
  isParsing: boolean
  wrappers: (WrappedMember | undefined)[]
  /** On jsdom 27 and 28 a rule's declarations have no `parentRule`, so it is noted here. */
  owners: WeakMap<object, CSSRule>
}

const JOURNAL = Symbol.for('ferret-dom.cssom.journal')
const RULE_EDITS = Symbol.for('ferret-dom.cssom.ruleEdits')
const LAYOUT_EDITS = Symbol.for('ferret-dom.cssom.layoutEdits')

const MUTATORS = new Set([
  ...['insertRule', 'deleteRule', 'selectorText', 'style', 'cssText'],
  ...['setProperty', 'removeProperty', 'cssFloat', ...SPEC_PROPERTIES],
  ...SPEC_PROPERTIES.map((name) => name.replace(/-./g, (it) => it.slice(1).toUpperCase())),
])
const RULE_CLASSES = [
  ...['CSSStyleRule', 'CSSMediaRule', 'CSSGroupingRule', 'CSSNestedDeclarations'],
  ...['CSSKeyframeRule', 'CSSFontFaceRule', 'CSSStyleDeclaration', 'CSSStyleProperties'],
]

/** happy-dom parses a sheet when it is first read, and throws at some selectors. */
export function unlessParsingFails<T>(read: () => T): T | undefined {
  try {
    return read()
  } catch {
    return undefined
  }
}

function isReadOnly(rulePrototype: object | undefined): boolean {
  return ['selectorText', 'style'].some((name) => {
    const descriptor = rulePrototype && Object.getOwnPropertyDescriptor(rulePrototype, name)
    return Boolean(descriptor?.get && !descriptor.set)
  })
}

const newRuleEdits = (): RuleEdits => ({
  edits: 0,
  edited: new WeakSet(),
  isParsing: false,
  wrappers: [],
  owners: new WeakMap(),
})

const editsOf = (object: object) => Reflect.get(object, RULE_EDITS) as RuleEdits | undefined

function noteOwner(rule: CSSRule, _args: unknown[], getStyle: () => unknown): unknown {
  const style = getStyle() as CSSStyleDeclaration | undefined
  if (typeof style === 'object' && style && !read(style, 'parentRule')) {
    for (const prototype of prototypesOf(style)) wrapRules(prototype).owners.set(style, rule)
  }
  return style
}

function noteEdit(state: RuleEdits, target: CSSRule | CSSStyleDeclaration): void {
  // An element's inline style has the same prototype, and no rule.
  let rule =
    'setProperty' in target
      ? (read(target, 'parentRule') ?? editsOf(target)?.owners.get(target))
      : target
  if (!rule || editsOf(rule)?.isParsing) return
  state.edits++
  state.edited.add(rule)
  for (let outer: CSSRule | null = rule; outer; outer = read(outer, 'parentRule')) rule = outer
  const sheet = read(rule, 'parentStyleSheet')
  const journal = sheet && (Reflect.get(sheet, JOURNAL) as Journal | undefined)
  if (sheet && journal) noteChangedRule(journal, sheet, rule)
}

function wrapRules(prototype: object): RuleEdits {
  return sharedState(prototype, RULE_EDITS, () => {
    const state = newRuleEdits()
    for (const name of MUTATORS) {
      const wrapper = watchMember(prototype, name, (it) => noteEdit(state, it as CSSRule))
      if (wrapper) state.wrappers.push(wrapper)
    }
    const whileParsing = (_rule: object, _args: unknown[], call: () => unknown) => {
      state.isParsing = true
      try {
        return call()
      } finally {
        state.isParsing = false
      }
    }
    wrapMember<CSSRule>(prototype, 'style', isReadOnly(prototype) ? whileParsing : noteOwner, 'get')
    return state
  })
}

function wrapLayoutSetters(prototype: object): RuleEdits {
  return sharedState(prototype, LAYOUT_EDITS, () => {
    const state = newRuleEdits()
    for (const name of Object.getOwnPropertyNames(prototype)) {
      const property = name
        .replace(/[A-Z]/g, '-$&')
        .replace(/^webkit/, '-$&')
        .toLowerCase()
      if (MUTATORS.has(name) || !layoutFamilyOf(property)) continue
      const wrapped = watchMember(prototype, name, (it) => noteEdit(state, it as CSSRule))
      // Checking hundreds for each query would be slow. Only a mock's restore takes one off.
      if (wrapped && !wrapped.wrapper) state.wrappers.push(wrapped)
    }
    return state
  })
}

function wrapSheets(sheet: object, window: object): Journal | undefined {
  const prototype = prototypesOf(sheet).find((it) => Object.hasOwn(it, 'insertRule'))
  const document = () => readUnlessMocked(window as Window, 'document') as Document
  const older = () => unlessParsingFails(() => Array.from(read(document(), 'styleSheets')))
  return prototype && sharedState(prototype, JOURNAL, () => startJournal(prototype, older()))
}

const instanceOf = (window: object, name: string) =>
  Object.create(prototypeIn(window, name) ?? null) as object

/** Wraps a window's classes, unless that is done. Gives no journal if it has no CSSOM. */
export function wrapCssom(window: object): Journal | undefined {
  const journal = wrapSheets(instanceOf(window, 'CSSStyleSheet'), window)
  if (!journal) return undefined
  for (const name of RULE_CLASSES) prototypesOf(instanceOf(window, name)).forEach(wrapRules)
  return journal
}

/** Follows the edits to the kinds of sheets, rules and declarations that one document has. */
export class CssomWatcher {
  readonly journal: Journal | undefined
  /** Whether the host styles elements by a rule's original text, whatever its object says now. */
  readonly ignoresRuleEdits: boolean

  private readonly prototypes = new Set<unknown>()
  private readonly watched = new Set<Journal | RuleEdits>()
  private removals = 0
  private watchesAllRules = false

  /** With `watchesLayout`, setters such as `style.paddingLeft` are watched too. */
  constructor(
    private readonly window: object,
    private readonly watchesLayout = false,
  ) {
    this.journal = wrapCssom(window)
    this.ignoresRuleEdits = isReadOnly(prototypeIn(window, 'CSSStyleRule'))
    // There, nothing but the wrappers can tell later that a rule was edited.
    if (this.ignoresRuleEdits) this.watchRules(instanceOf(window, 'CSSStyleDeclaration'))
  }

  /** Watches every sheet of this one's class, or else of the window's. */
  watchSheets(sheet = instanceOf(this.window, 'CSSStyleSheet')): void {
    const journal = this.isNewKind(sheet) && wrapSheets(sheet, this.window)
    if (journal) this.add(journal)
  }

  /** Watches every rule or declaration block of this one's class. */
  watchRules(object: object): void {
    if (!this.isNewKind(object)) return
    for (const prototype of prototypesOf(object)) {
      this.add(wrapRules(prototype))
      if (this.watchesLayout && 'setProperty' in object) this.add(wrapLayoutSetters(prototype))
    }
  }

  /** Watches all of the window's classes, for rules that are not read and so never met. */
  watchAllRules(): void {
    if (this.watchesAllRules) return
    this.watchesAllRules = true
    for (const name of RULE_CLASSES) this.watchRules(instanceOf(this.window, name))
  }

  /** Changes with every edit. */
  get edits(): number {
    let edits = 0
    for (const state of this.watched) edits += state.edits
    return edits
  }

  /** Changes with every edit to the sheet or its rules. `undefined` if those are not followed. */
  versionOf(sheet: CSSStyleSheet): number | undefined {
    const journal = Reflect.get(sheet, JOURNAL) as Journal | undefined
    return journal && (journal.histories.get(sheet)?.version ?? 0)
  }

  wasEdited(rule: CSSRule): boolean {
    for (const state of this.watched) if ('edited' in state && state.edited.has(rule)) return true
    return false
  }

  /** Whether a test has taken a wrapper off since the last call. It is put back. */
  mayHaveMissedEdits(): boolean {
    const before = this.removals
    this.removals = 0
    for (const {wrappers} of this.watched) this.removals += countWrapperRemovals(wrappers)
    return this.removals !== before
  }

  private isNewKind(object: object): boolean {
    const {size} = this.prototypes
    return this.prototypes.add(Object.getPrototypeOf(object)).size > size
  }

  private add(state: Journal | RuleEdits): void {
    if (this.watched.has(state)) return
    this.watched.add(state)
    for (const wrapper of state.wrappers) this.removals += wrapper?.removals ?? 0
  }
}
