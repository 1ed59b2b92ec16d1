// Reads the rules that matter from one of the host's sheets, so that what a host fails to parse is
// missing for us too.
import {read} from '../../host/dom/originals'
import {Detail, trackedIn} from '../../host/cssom/declarations'
import {PlainValues} from '../../host/cssom/plain-values'
import {RuleType} from '../../host/cssom/rule-types'
import type {CssomWatcher} from '../../host/cssom/watcher'
import type {HostRule, RelevantRules} from '../../protocol/generated'
import type {PlacedRule, View} from '../view/view'
import type {DeclarationReader, RuleHints} from './declaration-reader'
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

interface Context
  extends Pick<HostRule, 'conditional' | 'parents'>, Pick<PlacedRule, 'groups'>, RuleHints {
  reading: SheetReading
}

/** What a sheet's text shows, to spare the host's slow look-ups. */
interface TextClues extends Pick<Context, 'properties'> {
  relevant?: RelevantRules
}

/** A shorter sheet is read whole sooner than the engine searches its text. */
const MIN_RULES_TO_SEARCH = 4

const isSwitchable = (sheet: CSSStyleSheet): boolean => sheet.disabled || sheet.media?.length > 0

const isForPrint = (rule: CSSRule): boolean => (rule as CSSMediaRule).media?.mediaText === 'print'

/** A plain list has to be polled even if it is empty. Any other changes only through a wrapper. */
const mayHaveRules = (list: CSSRuleList): boolean => Array.isArray(list) || list.length > 0

export class SheetReader {
  private readonly clues = new WeakMap<CSSStyleSheet, TextClues>()

  constructor(
    private readonly watcher: CssomWatcher,
    private readonly declarations: DeclarationReader,
    private readonly hasPlainCssom: boolean,
    private readonly detail: Detail,
    private readonly view: View,
  ) {}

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
    const mayDefer = this.mayReadInPart(sheet)
    const {properties, relevant} = (mayDefer && this.cluesOf(sheet)) || {}
    const conditional = isConditional || switchable
    this.readList(sheet, {conditional, groups: [], reading, mayDefer, properties}, relevant)
    if (reading.rules.length === before) return
    // An assignment is the only way to switch a sheet of plain data.
    if (this.hasPlainCssom && !sheet.media) {
      for (const key of ['disabled', 'media']) reading.polled.addField(sheet, key)
    } else {
      reading.checks.push(() => isSwitchable(sheet) === switchable)
    }
  }

  /** Where declarations are slow to read, and no edit to them goes unseen or has an effect. */
  private mayReadInPart(sheet: CSSStyleSheet): boolean {
    const isSlow = !Array.isArray(sheet.cssRules) || this.watcher.ignoresRuleEdits
    return isSlow && this.detail === Detail.Visibility && !this.declarations.hasMissedEdits
  }

  /** Where the host's rules are sure to be those of the text. */
  private cluesOf(sheet: CSSStyleSheet): TextClues | undefined {
    const {journal, ignoresRuleEdits} = this.watcher
    if (!journal || ignoresRuleEdits) return undefined
    if (journal.older.has(sheet) || journal.histories.has(sheet)) return undefined
    const owner = read(sheet, 'ownerNode') as HTMLStyleElement | null
    if (!owner || read(owner, 'localName') !== 'style' || read(owner, 'sheet') !== sheet)
      return undefined
    this.watcher.watchAllRules()
    if (!this.clues.has(sheet)) this.clues.set(sheet, this.search(sheet, childText(owner)))
    return this.clues.get(sheet)
  }

  /** As `cluesOf`, for an outermost rule that is still as `insertRule` made it. */
  private insertedProperties(rule: CSSRule): string[] | undefined {
    const {journal} = this.watcher
    const text = journal?.inserted.get(rule)
    if (text === undefined || journal?.changes.has(rule)) return undefined
    this.watcher.watchAllRules()
    return trackedIn(text)
  }

  private search({cssRules}: CSSStyleSheet, text: string): TextClues {
    const properties = trackedIn(text)
    if (properties?.length === 0) return {relevant: {count: cssRules.length, rules: []}}
    if (cssRules.length < MIN_RULES_TO_SEARCH) return {properties}
    return {properties, relevant: this.view.request('relevantRules', {text})}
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
        const properties = context.mayDefer && !isGroup && this.insertedProperties(rule)
        this.readRule(rule, properties ? {...context, properties} : context, inner)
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
    if (type === RuleType.Page || type === RuleType.Keyframes) return
    if ('styleSheet' in rule) return this.readImport(rule as CSSImportRule, reading)
    if (this.detail !== Detail.Visibility && type === RuleType.Media && isForPrint(rule)) {
      // Only hosts that never apply such a rule are asked for this much detail.
      return void reading.checks.push(() => isForPrint(rule))
    }
    let inner: Context
    if ('style' in rule && ('selectorText' in rule || parents)) {
      const styleRule = rule as CSSStyleRule
      const declarations = this.declarations.read(styleRule, context, reading.polled)
      const maySet = declarations?.length !== 0
      const hasRules = 'cssRules' in rule && mayHaveRules(rule.cssRules as CSSRuleList)
      if (!maySet && !hasRules) return
      const {selectorText: selector = '&'} = styleRule
      if (maySet) {
        reading.rules.push({selector, parents, conditional, declarations})
        reading.placed.push({rule: styleRule, groups})
      }
      if (!hasRules) return
      inner = {...context, parents: [...(parents ?? []), selector]}
    } else {
      const scoped = 'start' in rule ? ['*'] : parents
      inner = {...context, conditional: true, parents: scoped, groups: [...groups, rule]}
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
}
