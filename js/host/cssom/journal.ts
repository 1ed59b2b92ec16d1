// What scripts have done to sheets. A host keeps only what it can parse, so browser semantics need
// the text as it was given, and that can be had only at the call.
import type {HostWindow} from '../dom/computed-style'
import {readUnlessMocked, prototypeIn, read} from '../dom/originals'
import {
  prototypesOf,
  sharedState,
  watchMember,
  wrapMember,
  type WrappedMember,
} from '../dom/wrappers'
import {ignoresRuleEdits} from './watcher'

export interface SheetHistory {
  /** Changes with every edit. */
  version: number
  /** The argument of the last `replaceSync`. */
  text?: string
  /** The version which that call made. */
  replacedAt?: number
  /** The host's rules from before any was inserted or deleted. */
  original?: CSSRule[]
  /** The rules that the host refused, each with the index of the rule that it would precede. */
  refused: {text: string; index: number; isOneRule?: boolean}[]
}

export interface Journal {
  edits: number
  histories: WeakMap<CSSStyleSheet, SheetHistory>
  /** The argument of `insertRule`. */
  inserted: WeakMap<CSSRule, string>
  /** How often each outermost rule, or any rule inside it, was changed. */
  changes: WeakMap<CSSRule, number>
  /** Sheets that are older than the journal. Anything may have been done to them. */
  older: WeakSet<CSSStyleSheet>
  /** Set while a lazy host fills in a rule's declarations. */
  isPaused: boolean
  /** Those of the sheets' methods, and the count of their lapses. */
  watches: (WrappedMember | undefined)[]
  removals: number
}

const JOURNAL = Symbol.for('ferret-dom.sheetJournal')
const WATCHED = Symbol.for('ferret-dom.sheetJournal.rules')

/** `Longhand` in `src/style/spec/property.rs`, and the shorthands. */
export const PROPERTIES =
  `all display visibility content-visibility interactivity opacity pointer-events
  position float text-transform content counter-reset counter-increment counter-set quotes
  list-style list-style-type container container-type container-name`.split(/\s+/)
const RULE_MUTATORS = new Set([
  ...['insertRule', 'deleteRule', 'selectorText', 'style', 'cssText'],
  ...['setProperty', 'removeProperty', 'cssFloat', ...PROPERTIES],
  ...PROPERTIES.map((name) => name.replace(/-./g, (it) => it.slice(1).toUpperCase())),
])
const RULE_CLASSES = ['CSSStyleRule', 'CSSMediaRule', 'CSSGroupingRule', 'CSSNestedDeclarations']
const LAZY_CLASSES = ['CSSStyleRule', 'CSSKeyframeRule', 'CSSFontFaceRule']
const STYLE_CLASSES = ['CSSStyleDeclaration', 'CSSStyleProperties']

/** happy-dom parses a sheet when it is first read, and throws at some selectors. */
export function parsing<T>(read: () => T): T | undefined {
  try {
    return read()
  } catch {
    return undefined
  }
}

/** Notes an edit. */
function historyOf(journal: Journal, sheet: CSSStyleSheet): SheetHistory {
  const history = journal.histories.get(sheet) ?? {version: 0, refused: []}
  journal.histories.set(sheet, history)
  history.version = ++journal.edits
  return history
}

function noteChange(target: object): void {
  // An element's inline style has the same prototype, and no rule.
  let rule =
    'setProperty' in target
      ? read(target as CSSStyleDeclaration, 'parentRule')
      : (target as CSSRule)
  for (let outer = rule; outer; outer = read(outer, 'parentRule')) rule = outer
  // A rule that is still being parsed has no sheet.
  const sheet = rule && read(rule, 'parentStyleSheet')
  const journal = sheet && (Reflect.get(sheet, JOURNAL) as Journal | undefined)
  if (!rule || !journal || journal.isPaused || !isListed(sheet, rule)) return
  historyOf(journal, sheet)
  journal.changes.set(rule, (journal.changes.get(rule) ?? 0) + 1)
}

const rulesOf = (sheet: CSSStyleSheet) => read(sheet, 'cssRules')

function isListed(sheet: CSSStyleSheet, rule: CSSRule): boolean {
  const rules = rulesOf(sheet)
  return !Array.isArray(rules) || rules.includes(rule)
}

/** Watches the rules or declarations that have this object's prototypes. */
export function watchRules(probe: object): void {
  for (const prototype of prototypesOf(probe)) {
    sharedState(prototype, WATCHED, () => {
      for (const name of RULE_MUTATORS) watchMember(prototype, name, noteChange)
    })
  }
}

function watchLists(prototype: object, journal: Journal): void {
  const wrap = (name: string, around: Parameters<typeof wrapMember<CSSStyleSheet>>[2]) =>
    journal.watches.push(wrapMember(prototype, name, around))
  const begin = (sheet: CSSStyleSheet) => {
    const history = historyOf(journal, sheet)
    history.original ??= Array.from(rulesOf(sheet)).filter(Boolean)
    return history
  }
  wrap('insertRule', (sheet, [text, at], call) => {
    // A test's stand-in for the class may have no list.
    if (!(sheet && rulesOf(sheet))) return call()
    const {refused} = begin(sheet)
    const {length} = rulesOf(sheet)
    let index: number
    try {
      index = call() as number
    } catch (error) {
      const index = Number(at ?? 0)
      if (typeof text === 'string' && index <= length) refused.push({text, index})
      throw error
    }
    const rule = rulesOf(sheet)[index]
    if (rule && typeof text === 'string') journal.inserted.set(rule, text)
    for (const each of refused) if (each.index >= index && index < length) each.index++
    return index
  })
  for (const name of ['deleteRule', 'removeRule', 'addRule']) {
    wrap(name, (sheet, [at], call) => {
      if (!(sheet && rulesOf(sheet))) return call()
      const {refused} = begin(sheet)
      const result = call()
      if (name === 'deleteRule')
        for (const each of refused) if (each.index > Number(at)) each.index--
      return result
    })
  }
  const replace = (sheet: CSSStyleSheet, text: unknown) => {
    const version = ++journal.edits
    journal.histories.set(sheet, {version, replacedAt: version, text: String(text), refused: []})
    journal.older.delete(sheet)
  }
  wrap('replaceSync', (sheet, [text], call) => {
    try {
      return call()
    } finally {
      // A browser takes any text, even one at which this host throws.
      if (sheet && rulesOf(sheet)) replace(sheet, text)
    }
  })
  wrap('replace', (sheet, [text], call) =>
    (call() as Promise<unknown>).then((result) => (replace(sheet, text), result)),
  )
}

/** Starts the window's journal if it has none. `undefined` if it has no CSSOM. */
export function journalOf(window: HostWindow | typeof globalThis): Journal | undefined {
  const instanceOf = (name: string) => {
    return Object.create(prototypeIn(window, name) ?? null) as object
  }
  const prototypes = prototypesOf(instanceOf('CSSStyleSheet'))
  const prototype = prototypes.find((it) => Object.hasOwn(it, 'insertRule'))
  if (!prototype) return undefined
  return sharedState(prototype, JOURNAL, () => {
    const journal: Journal = {
      edits: 0,
      histories: new WeakMap(),
      inserted: new WeakMap(),
      changes: new WeakMap(),
      older: new WeakSet(
        parsing(() =>
          Array.from(read(readUnlessMocked(window, 'document') as Document, 'styleSheets')),
        ),
      ),
      isPaused: false,
      watches: [],
      removals: 0,
    }
    watchLists(prototype, journal)
    for (const name of [...RULE_CLASSES, ...STYLE_CLASSES]) watchRules(instanceOf(name))
    for (const name of ignoresRuleEdits(window) ? LAZY_CLASSES : []) {
      for (const lazy of prototypesOf(instanceOf(name))) pauseWhileParsing(lazy, journal)
    }
    return journal
  })
}

/** happy-dom sets `cssText` when a rule's `style` is first read. */
function pauseWhileParsing(prototype: object, journal: Journal): void {
  const pause = (_rule: object, _args: unknown[], call: () => unknown) => {
    journal.isPaused = true
    try {
      return call()
    } finally {
      journal.isPaused = false
    }
  }
  wrapMember(prototype, 'style', pause, 'get')
}
