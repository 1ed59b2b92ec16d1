// Reads the rules that matter from the host's CSSOM, so that what a host fails to parse is missing
// for us too, and notices when they change.
import type {HostWindow} from '../../host/dom/computed-style'
import {adoptedSheetsOf} from '../../host/cssom/adopted-sheets'
import {reportReplaced} from '../../host/dom/try-engine'
import {replacedAmong} from '../../host/dom/find-mocks'
import {hostPrototypeOf} from '../../host/dom/host-prototype'
import {SHEET_OWNER} from '../../host/dom/members'
import {call, read} from '../../host/dom/originals'
import {isPlain, plainRuleCheck, readDeclarations, UNKNOWN} from '../../host/cssom/declarations'
import {CssomWatcher} from '../../host/cssom/watcher'
import type {HostDeclaration, HostQuirks, HostRule} from '../../protocol/generated'
import type {PlacedRule} from '../view/view'

interface CachedRule {
  selector: string
  declarations: HostDeclaration[]
  isCurrent?: () => boolean
}

interface Context extends Pick<HostRule, 'conditional' | 'parents'>, Pick<PlacedRule, 'groups'> {}

const ANY_VALUES: HostDeclaration[] = [['all', UNKNOWN, true]]
const PAGE_RULE = 6
const KEYFRAMES_RULE = 7

const isSameList = <T>(left: ArrayLike<T>, right: readonly T[]): boolean =>
  left.length === right.length && right.every((item, index) => left[index] === item)

const isVisibility = ([name]: HostDeclaration) => name === 'visibility'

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
  /** Sheets can come with no mutation record: links and imports load in their own time. */
  private listChangesSilently = false

  constructor(
    window: HostWindow,
    private readonly document: Document,
    private readonly quirks: HostQuirks,
    private readonly readsLayout: boolean,
  ) {
    this.watcher = new CssomWatcher(window)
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
      this.checks.every((check) => check())
    if (isCurrent) return undefined

    this.sheets = Array.from(this.document.styleSheets)
    this.adopted = Array.from(adopted)
    this.checks = []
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
    this.readList(sheet, {conditional: isConditional || switchable, groups: []})
    if (this.rules.length > before) this.checks.push(() => isSwitchable(sheet) === switchable)
  }

  private readList(owner: CSSStyleSheet | CSSGroupingRule, context: Context): void {
    const rules = Array.from(owner.cssRules)
    if (Array.isArray(owner.cssRules)) this.checks.push(() => isSameList(owner.cssRules, rules))
    else if ('parentRule' in owner) this.watcher.watchRules(owner)
    else this.watcher.watchSheets(owner)
    // On happy-dom 15, a deleted rule leaves a hole.
    for (const rule of rules) if (rule) this.readRule(rule, context)
  }

  private readRule(rule: CSSRule, {conditional, parents, groups}: Context): void {
    if (rule.type === PAGE_RULE || rule.type === KEYFRAMES_RULE) return
    if ('styleSheet' in rule) return this.readImport(rule as CSSImportRule)
    let inner: Context
    if ('style' in rule && ('selectorText' in rule || parents)) {
      const {selector, declarations, isCurrent} = this.readStyleRule(rule as CSSStyleRule)
      if (isCurrent) this.checks.push(isCurrent)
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
    if ('cssRules' in rule) this.readList(rule as CSSGroupingRule, inner)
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
    if (known && !this.watcher.wasEdited(rule) && known.isCurrent?.() !== false) return known
    const {style, selectorText: selector = '&'} = rule
    this.watcher.watchRules(rule)
    this.watcher.watchRules(style)
    const mayHaveChanged =
      this.watcher.ignoresRuleEdits && (this.hasMissedEdits || this.watcher.wasEdited(rule))
    const declarations = mayHaveChanged ? ANY_VALUES : readDeclarations(style, this.readsLayout)
    const cached: CachedRule = {selector, declarations}
    // The old cascade applies a `visibility` that was assigned to a rule that had none.
    if (this.quirks.hasOldCascade && isPlain(style) && !declarations.some(isVisibility)) {
      const assigned: HostDeclaration = ['visibility', UNKNOWN, false]
      cached.isCurrent = plainRuleCheck(rule, [...declarations, assigned])
      if (style.visibility) declarations.push(assigned)
    } else if (isPlain(style) && declarations.length > 0) {
      cached.isCurrent = plainRuleCheck(rule, declarations)
    } else if (declarations.length > 0 && Object.hasOwn(rule, 'selectorText')) {
      cached.isCurrent = () => rule.selectorText === selector
    }
    this.cachedRules.set(rule, cached)
    return cached
  }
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
