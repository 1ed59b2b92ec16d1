// Reads the rules that matter from one of the host's sheets, so that what a host fails to parse is
// missing for us too.
import {read} from '../../host/dom/originals'
import {Detail, isPlain, readDeclarations, UNKNOWN} from '../../host/cssom/declarations'
import {PlainValues} from '../../host/cssom/plain-values'
import type {CssomWatcher} from '../../host/cssom/watcher'
import {HOST_COMPAT_PROPERTIES} from '../../protocol/generated'
import type {HostDeclaration, HostQuirks, HostRule, RelevantRules} from '../../protocol/generated'
import type {PlacedRule, View} from '../view/view'
import {childText} from './sync-sources'

export interface SheetReading {
  rules: HostRule[]
  /** The host's objects for those rules. */
  placed: PlacedRule[]
  /** With `checks`, all that can change with no call of a mutator. */
  polled: PlainValues
  checks: (() => boolean)[]
  hasImports: boolean
  /** Whether an edit to any of the rules is noted in the history of this sheet. */
  isJournalled: boolean
}

interface Context extends Pick<HostRule, 'conditional' | 'parents'>, Pick<PlacedRule, 'groups'> {
  reading: SheetReading
}

const ANY_VALUES: HostDeclaration[] = [['all', UNKNOWN, true]]
const MAY_BE_RELEVANT = new RegExp(
  `${HOST_COMPAT_PROPERTIES.join('|')}|\\ball\\b|\\\\|@import`,
  'i',
)
/** A shorter sheet is read whole sooner than the engine searches its text. */
const MIN_RULES_TO_SEARCH = 4
const MEDIA_RULE = 4
const PAGE_RULE = 6
const KEYFRAMES_RULE = 7

const isSwitchable = (sheet: CSSStyleSheet): boolean => sheet.disabled || sheet.media?.length > 0

const isForPrint = (rule: CSSRule): boolean => (rule as CSSMediaRule).media?.mediaText === 'print'

/** A plain list has to be polled even if it is empty. Any other changes only through a wrapper. */
const mayHaveRules = (list: CSSRuleList): boolean => Array.isArray(list) || list.length > 0

export class SheetReader {
  /** Of the rules that are not plain data, whose declarations are slow to read. */
  private declarations = new WeakMap<CSSRule, HostDeclaration[]>()
  /** Whether a rule may have been edited while no wrapper looked. */
  private hasMissedEdits = false
  private readonly relevant = new WeakMap<CSSStyleSheet, RelevantRules | undefined>()

  constructor(
    private readonly watcher: CssomWatcher,
    private readonly quirks: HostQuirks,
    private readonly detail: Detail,
    private readonly view: View,
  ) {}

  noteMissedEdits(): void {
    this.declarations = new WeakMap()
    this.hasMissedEdits = true
  }

  read(sheet: CSSStyleSheet, isConditional: boolean): SheetReading {
    const reading: SheetReading = {
      rules: [],
      placed: [],
      polled: new PlainValues(),
      checks: [],
      hasImports: false,
      isJournalled: true,
    }
    this.readSheet(sheet, isConditional, reading)
    return reading
  }

  private readSheet(sheet: CSSStyleSheet, isConditional: boolean, reading: SheetReading): void {
    const before = reading.rules.length
    const switchable = isSwitchable(sheet)
    const context = {conditional: isConditional || switchable, groups: [], reading}
    this.readList(sheet, context, this.relevantRulesOf(sheet))
    if (reading.rules.length === before) return
    // An assignment is the only way to switch a sheet of plain data.
    if (this.quirks.hasPlainCssom && !sheet.media) {
      for (const key of ['disabled', 'media']) reading.polled.addField(sheet, key)
    } else {
      reading.checks.push(() => isSwitchable(sheet) === switchable)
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
    this.watcher.watchAllRules()
    if (!this.relevant.has(sheet)) this.relevant.set(sheet, this.search(sheet, childText(owner)))
    return this.relevant.get(sheet)
  }

  private search({cssRules}: CSSStyleSheet, text: string): RelevantRules | undefined {
    if (!MAY_BE_RELEVANT.test(text)) return {count: cssRules.length, rules: []}
    return cssRules.length < MIN_RULES_TO_SEARCH
      ? undefined
      : this.view.request('relevantRules', {text})
  }

  private readList(
    owner: CSSStyleSheet | CSSGroupingRule,
    context: Context,
    relevant?: RelevantRules,
  ): void {
    const list = owner.cssRules
    const {reading} = context
    const isGroup = 'parentRule' in owner
    if (Array.isArray(list)) reading.polled.addList(owner, list)
    else if (isGroup) this.watcher.watchRules(owner)
    else this.watcher.watchSheets(owner)

    const {length} = list
    const dropped = relevant ? relevant.count - length : -1
    let next = 0
    const readUpTo = (end: number, inner?: RelevantRules) => {
      for (; next < Math.min(end, length); next++) {
        // On happy-dom 15, a deleted rule leaves a hole.
        const rule = list[next]
        if (!rule) continue
        reading.isJournalled &&= (rule.parentRule ?? rule.parentStyleSheet) === owner
        this.readRule(rule, context, inner)
      }
    }
    if (!relevant || dropped < 0) return readUpTo(length)
    for (const [index, inner] of relevant.rules) {
      // Each rule that the host has dropped may have moved this one up by a place.
      next = Math.max(next, index - dropped)
      readUpTo(index + 1, (dropped === 0 && inner) || undefined)
    }
  }

  private readRule(rule: CSSRule, context: Context, relevant?: RelevantRules): void {
    const {conditional, parents, groups, reading} = context
    const {type} = rule
    if (type === PAGE_RULE || type === KEYFRAMES_RULE) return
    if ('styleSheet' in rule) return this.readImport(rule as CSSImportRule, reading)
    if (this.detail !== Detail.Visibility && type === MEDIA_RULE && isForPrint(rule)) {
      // Only hosts that never apply such a rule are asked for this much detail.
      return void reading.checks.push(() => isForPrint(rule))
    }
    let inner: Context
    if ('style' in rule && ('selectorText' in rule || parents)) {
      const styleRule = rule as CSSStyleRule
      const declarations = this.declarationsOf(styleRule, reading.polled)
      const hasRules = 'cssRules' in rule && mayHaveRules(rule.cssRules as CSSRuleList)
      if (declarations.length === 0 && !hasRules) return
      const {selectorText: selector = '&'} = styleRule
      if (declarations.length > 0) {
        reading.rules.push({selector, parents, conditional, declarations})
        reading.placed.push({rule: styleRule, groups})
      }
      if (!hasRules) return
      inner = {...context, parents: [...(parents ?? []), selector]}
    } else {
      const scoped = 'start' in rule ? ['*'] : parents
      inner = {conditional: true, parents: scoped, groups: [...groups, rule], reading}
    }
    if ('cssRules' in rule) this.readList(rule as CSSGroupingRule, inner, relevant)
  }

  private readImport(rule: CSSImportRule, reading: SheetReading): void {
    const sheet = rule.styleSheet
    const length = sheet?.cssRules.length
    reading.hasImports = true
    reading.isJournalled = false
    reading.checks.push(() => rule.styleSheet === sheet && sheet?.cssRules.length === length)
    if (sheet) this.readSheet(sheet, true, reading)
  }

  private declarationsOf(rule: CSSStyleRule, polled: PlainValues): HostDeclaration[] {
    const {watcher} = this
    const {style} = rule
    watcher.watchRules(rule)
    watcher.watchRules(style)
    if (isPlain(style)) return this.plainDeclarationsOf(rule, polled)
    const wasEdited = watcher.wasEdited(rule)
    let declarations = wasEdited ? undefined : this.declarations.get(rule)
    if (!declarations) {
      const mayHaveChanged = watcher.ignoresRuleEdits && (this.hasMissedEdits || wasEdited)
      declarations = mayHaveChanged ? ANY_VALUES : readDeclarations(style, this.detail)
      this.declarations.set(rule, declarations)
    }
    if (declarations.length > 0 && Object.hasOwn(rule, 'selectorText'))
      polled.addField(rule, 'selectorText')
    return declarations
  }

  /** An assignment can change a declaration but cannot add one, so only these have to be polled. */
  private plainDeclarationsOf(rule: CSSStyleRule, polled: PlainValues): HostDeclaration[] {
    const {style} = rule
    const declarations = readDeclarations(style, this.detail)
    const {hasOldCascade} = this.quirks
    if (declarations.length === 0 && !hasOldCascade) return declarations
    polled.addRule(rule)
    for (const [name] of declarations) polled.addField(style, name)
    // The old cascade applies a `visibility` that was assigned to a rule that had none.
    if (hasOldCascade && !declarations.some(([name]) => name === 'visibility')) {
      polled.addField(style, 'visibility')
      if (style.visibility) declarations.push(['visibility', UNKNOWN, false])
    }
    return declarations
  }
}
