// Reads the rules that matter from the host's CSSOM, so that what a host fails to parse is missing
// for us too, and notices when they change.
import type {HostWindow} from '../../host/dom/computed-style'
import {adoptedSheetsOf} from '../../host/cssom/adopted-sheets'
import {reportReplaced} from '../../host/dom/try-engine'
import {replacedAmong} from '../../host/dom/find-mocks'
import {hostPrototypeOf} from '../../host/dom/host-prototype'
import {SHEET_OWNER} from '../../host/dom/members'
import {call, read} from '../../host/dom/originals'
import {
  Detail,
  isPlain,
  PlainValues,
  readDeclarations,
  UNKNOWN,
} from '../../host/cssom/declarations'
import {CssomWatcher} from '../../host/cssom/watcher'
import type {HostDeclaration, HostQuirks, HostRule, RelevantRules} from '../../protocol/generated'
import type {PlacedRule, View} from '../view/view'
import {childText} from './sync-sources'

interface CachedRule {
  selector: string
  declarations: HostDeclaration[]
  /** What an assignment can change with no call. */
  polled?: PlainValues
}

interface Context extends Pick<HostRule, 'conditional' | 'parents'>, Pick<PlacedRule, 'groups'> {}

const ANY_VALUES: HostDeclaration[] = [['all', UNKNOWN, true]]
/** A shorter sheet is read whole sooner than its text is searched. */
const MIN_RULES_TO_SEARCH = 4
const PAGE_RULE = 6
const KEYFRAMES_RULE = 7

const isSameList = <T>(left: ArrayLike<T>, right: readonly T[]): boolean =>
  left.length === right.length && right.every((item, index) => left[index] === item)

const isSwitchable = (sheet: CSSStyleSheet): boolean => sheet.disabled || sheet.media?.length > 0

export class HostRuleSync {
  /** The host's objects for the rules that were last read. */
  placed: PlacedRule[] = []

  private rules: HostRule[] = []
  private readonly watcher: CssomWatcher
  private cachedRules = new WeakMap<CSSRule, CachedRule>()
  /** Whether a rule may have been edited while no wrapper looked. */
  private hasMissedEdits = false
  private sheets: CSSStyleSheet[] = []
  private adopted: CSSStyleSheet[] = []
  private edits = -1
  private checks: (() => boolean)[] = []
  private polled = new PlainValues()
  private readonly relevant = new WeakMap<CSSStyleSheet, RelevantRules>()
  /** Sheets can come with no mutation record: links and imports load in their own time. */
  private listChangesSilently = false

  constructor(
    window: HostWindow,
    private readonly document: Document,
    private readonly quirks: HostQuirks,
    private readonly detail: Detail,
    private readonly view: View,
  ) {
    this.watcher = new CssomWatcher(window, detail !== Detail.Visibility && !quirks.hasPlainCssom)
  }

  /** All rules that matter, in cascade order, or `undefined` if they are as last time. */
  readIfChanged(owners: Set<Node>, ownersDirty: boolean): HostRule[] | undefined {
    if (this.watcher.ignoresRuleEdits) checkOwners(owners)
    const adopted = adoptedSheetsOf(this.document)
    const wasWrapperRemoved = this.watcher.mayHaveMissedEdits()
    if (wasWrapperRemoved) [this.cachedRules, this.hasMissedEdits] = [new WeakMap(), true]
    const isCurrent =
      !ownersDirty &&
      !wasWrapperRemoved &&
      this.edits === this.watcher.edits &&
      isSameList(adopted, this.adopted) &&
      (!this.listChangesSilently || this.hasSameSheets()) &&
      this.polled.areUnchanged() &&
      this.checks.every((check) => check())
    if (isCurrent) return undefined

    this.sheets = Array.from(this.document.styleSheets)
    this.adopted = Array.from(adopted)
    this.checks = []
    this.polled = new PlainValues()
    // jsdom 29 can keep the sheet of a `style` that came and went between two queries.
    const list = this.document.styleSheets
    if (!this.quirks.hasPlainCssom && !this.watcher.ignoresRuleEdits) {
      this.checks.push(() => list.length === this.sheets.length)
    }
    this.rules = []
    this.placed = []
    this.listChangesSilently = this.quirks.hasPlainCssom
    const conditional = new Set<CSSStyleSheet | null>()
    for (const owner of owners as Set<HTMLStyleElement>) {
      this.listChangesSilently ||= read(owner, 'localName') === 'link'
      if (['media', 'title', 'disabled', 'type'].some((name) => isConditionOn(owner, name))) {
        conditional.add(read(owner, 'sheet'))
      }
    }
    for (const sheet of this.sheets) this.readSheet(sheet, conditional.has(sheet))
    for (const sheet of this.adopted) this.readSheet(sheet, true)
    this.edits = this.watcher.edits
    return this.rules
  }

  private hasSameSheets(): boolean {
    const list = this.document.styleSheets
    if (!this.quirks.hasPlainCssom) return isSameList(list, this.sheets)
    // Such a host only ever adds at the end, and each look into its list is slow.
    return list.length === this.sheets.length && list[list.length - 1] === this.sheets.at(-1)
  }

  private readSheet(sheet: CSSStyleSheet | null, isConditional: boolean): void {
    if (!sheet) return
    const before = this.rules.length
    const switchable = isSwitchable(sheet)
    this.readList(
      sheet,
      {conditional: isConditional || switchable, groups: []},
      this.relevantRulesOf(sheet),
    )
    if (this.rules.length === before) return
    // An assignment is the only way to switch a sheet of plain data.
    if (this.quirks.hasPlainCssom && !sheet.media) {
      for (const key of ['disabled', 'media']) this.polled.add(sheet, key)
    } else {
      this.checks.push(() => isSwitchable(sheet) === switchable)
    }
  }

  /** Where the host's rules are sure to be those of the text, and slow to read. */
  private relevantRulesOf(sheet: CSSStyleSheet): RelevantRules | undefined {
    const {journal, ignoresRuleEdits} = this.watcher
    const isSlow = !Array.isArray(sheet.cssRules) && !ignoresRuleEdits
    if (!isSlow || this.detail !== Detail.Visibility || !journal || this.hasMissedEdits)
      return undefined
    if (journal.older.has(sheet) || journal.histories.has(sheet)) return undefined
    const owner = read(sheet, 'ownerNode') as HTMLStyleElement | null
    if (!owner || read(owner, 'localName') !== 'style' || read(owner, 'sheet') !== sheet)
      return undefined
    if (sheet.cssRules.length < MIN_RULES_TO_SEARCH) return undefined
    this.watcher.watchAllRules()
    if (!this.relevant.has(sheet)) {
      this.relevant.set(sheet, this.view.request('relevantRules', {text: childText(owner)}))
    }
    return this.relevant.get(sheet)
  }

  private readList(
    owner: CSSStyleSheet | CSSGroupingRule,
    context: Context,
    relevant?: RelevantRules,
  ): void {
    const list = owner.cssRules
    if (Array.isArray(list)) {
      this.polled.add(owner, 'cssRules')
      this.polled.add(list, 'length')
      for (let index = 0; index < list.length; index++) this.polled.add(list, index)
    } else if ('parentRule' in owner) this.watcher.watchRules(owner)
    else this.watcher.watchSheets(owner)

    const {length} = list
    const dropped = relevant ? relevant.count - length : -1
    let next = 0
    const readUpTo = (end: number, inner?: RelevantRules) => {
      for (; next < Math.min(end, length); next++) {
        // On happy-dom 15, a deleted rule leaves a hole.
        const rule = list[next]
        if (rule) this.readRule(rule, context, inner)
      }
    }
    if (!relevant || dropped < 0) return readUpTo(length)
    for (const [index, inner] of relevant.rules) {
      // Each rule that the host has dropped may have moved this one up by a place.
      next = Math.max(next, index - dropped)
      readUpTo(index + 1, (dropped === 0 && inner) || undefined)
    }
  }

  private readRule(
    rule: CSSRule,
    {conditional, parents, groups}: Context,
    relevant?: RelevantRules,
  ): void {
    if (rule.type === PAGE_RULE || rule.type === KEYFRAMES_RULE) return
    if ('styleSheet' in rule) return this.readImport(rule as CSSImportRule)
    let inner: Context
    if ('style' in rule && ('selectorText' in rule || parents)) {
      const {selector, declarations, polled} = this.readStyleRule(rule as CSSStyleRule)
      if (polled) this.polled.addAll(polled)
      if (declarations.length > 0) {
        this.rules.push({selector, parents, conditional, declarations})
        this.placed.push({rule: rule as CSSStyleRule, groups})
      }
      if (!('cssRules' in rule)) return
      inner = {conditional, parents: [...(parents ?? []), selector], groups}
    } else {
      const isScope = 'start' in rule
      inner = {conditional: true, parents: isScope ? ['*'] : parents, groups: [...groups, rule]}
    }
    if ('cssRules' in rule) this.readList(rule as CSSGroupingRule, inner, relevant)
  }

  private readImport(rule: CSSImportRule): void {
    const sheet = rule.styleSheet
    const length = sheet?.cssRules.length
    this.listChangesSilently = true
    this.checks.push(() => rule.styleSheet === sheet && sheet?.cssRules.length === length)
    this.readSheet(sheet, true)
  }

  private readStyleRule(rule: CSSStyleRule): CachedRule {
    const known = this.cachedRules.get(rule)
    if (known && !this.watcher.wasEdited(rule) && known.polled?.areUnchanged() !== false)
      return known
    const {style, selectorText: selector = '&'} = rule
    this.watcher.watchRules(rule)
    this.watcher.watchRules(style)
    const mayHaveChanged =
      this.watcher.ignoresRuleEdits && (this.hasMissedEdits || this.watcher.wasEdited(rule))
    const declarations = mayHaveChanged ? ANY_VALUES : readDeclarations(style, this.detail)
    const names = declarations.map(([name]) => name)
    // The old cascade applies a `visibility` that was assigned to a rule that had none.
    if (this.quirks.hasOldCascade && isPlain(style) && !names.includes('visibility')) {
      names.push('visibility')
      if (style.visibility) declarations.push(['visibility', UNKNOWN, false])
    }
    const cached = {selector, declarations, polled: plainValuesOf(rule, style, names)}
    this.cachedRules.set(rule, cached)
    return cached
  }
}

function plainValuesOf(rule: CSSStyleRule, style: CSSStyleDeclaration, names: string[]) {
  if (names.length === 0 || !(isPlain(style) || Object.hasOwn(rule, 'selectorText')))
    return undefined
  const values = new PlainValues()
  values.add(rule, 'selectorText')
  if (!isPlain(style)) return values
  values.add(rule, 'style')
  for (const name of names) values.add(style, name)
  return values
}

function checkOwners(owners: Set<Node>): void {
  for (const owner of owners) {
    const replaced = replacedAmong(owner, SHEET_OWNER, hostPrototypeOf(owner))
    if (replaced) reportReplaced(replaced)
  }
}

function isConditionOn(owner: Element, attribute: string): boolean {
  const value = call(owner, 'getAttribute', attribute)
  return value !== null && value !== 'text/css'
}
