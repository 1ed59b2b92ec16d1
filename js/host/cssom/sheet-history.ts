// What scripts have done to sheets. A host keeps only what it can parse, so browser semantics need
// the text as it was given, and that can be had only at the call.
import {read} from '../dom/originals'
import {wrapMember, type WrappedMember} from '../dom/wrappers'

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

/** The histories of all sheets that share a prototype. */
export interface Journal {
  edits: number
  histories: WeakMap<CSSStyleSheet, SheetHistory>
  /** The argument of `insertRule`. */
  inserted: WeakMap<CSSRule, string>
  /** How often each outermost rule, or any rule inside it, was changed. */
  changes: WeakMap<CSSRule, number>
  /** Sheets that are older than the journal. Anything may have been done to them. */
  older: WeakSet<CSSStyleSheet>
  wrappers: (WrappedMember | undefined)[]
}

const rulesOf = (sheet: CSSStyleSheet) => read(sheet, 'cssRules')

function noteEdit(journal: Journal, sheet: CSSStyleSheet): SheetHistory {
  const history = journal.histories.get(sheet) ?? {version: 0, refused: []}
  journal.histories.set(sheet, history)
  history.version = ++journal.edits
  return history
}

/** A rule that is not in its sheet's list is still being parsed. */
export function noteChangedRule(journal: Journal, sheet: CSSStyleSheet, outermost: CSSRule): void {
  const rules = rulesOf(sheet)
  if (Array.isArray(rules) && !rules.includes(outermost)) return
  noteEdit(journal, sheet)
  journal.changes.set(outermost, (journal.changes.get(outermost) ?? 0) + 1)
}

/** Wraps the methods of a prototype of sheets. */
export function startJournal(prototype: object, older: CSSStyleSheet[] | undefined): Journal {
  const journal: Journal = {
    edits: 0,
    histories: new WeakMap(),
    inserted: new WeakMap(),
    changes: new WeakMap(),
    older: new WeakSet(older),
    wrappers: [],
  }
  const wrap = (name: string, around: Parameters<typeof wrapMember<CSSStyleSheet>>[2]) =>
    journal.wrappers.push(wrapMember(prototype, name, around))
  const begin = (sheet: CSSStyleSheet) => {
    const history = noteEdit(journal, sheet)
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
  return journal
}
