// Keeps the engine's copy of the host's rules current. Only the sheets that have changed are read
// again, and only the rules from the first difference on are sent.
import type {HostWindow} from '../../host/dom/computed-style'
import {adoptedSheetsOf} from '../../host/cssom/adopted-sheets'
import {reportReplaced} from '../../host/dom/try-engine'
import {replacedAmong} from '../../host/dom/find-mocks'
import {hostPrototypeOf} from '../../host/dom/host-prototype'
import {SHEET_OWNER} from '../../host/dom/members'
import {call, read} from '../../host/dom/originals'
import {Detail} from '../../host/cssom/declarations'
import {PlainValues} from '../../host/cssom/plain-values'
import {CssomWatcher} from '../../host/cssom/watcher'
import type {HostDeclaration, HostQuirks, HostRule} from '../../protocol/generated'
import type {PlacedRule, View} from '../view/view'
import {DeclarationReader} from './declaration-reader'
import {SheetReader, type SheetReading} from './sheet-reader'

interface KnownSheet {
  reading: SheetReading
  isConditional: boolean
  /** That of its history. */
  version: number
}

/** Each repeat has the engine file its rules anew, so after these it is sent all that it lacks. */
const MAX_REPEATS = 32

const CONDITIONS = ['media', 'title', 'disabled', 'type']

function isSameList<T>(left: ArrayLike<T>, right: readonly T[]): boolean {
  if (left.length !== right.length) return false
  for (let index = 0; index < right.length; index++) if (left[index] !== right[index]) return false
  return true
}

const isSameRule = (rule: HostRule | undefined, other: HostRule | undefined): boolean =>
  rule === other || JSON.stringify(rule) === JSON.stringify(other)

type Watched = Pick<SheetReading, 'polled' | 'checks'>

function isUnchanged({polled, checks}: Watched): boolean {
  for (let index = 0; index < checks.length; index++) if (!checks[index]?.()) return false
  return polled.areUnchanged()
}

export class HostRuleSync {
  /** The host's objects for the rules that were last sent. */
  placed: PlacedRule[] = []

  private sent: HostRule[] | undefined
  private readonly watcher: CssomWatcher
  private readonly declarations: DeclarationReader
  private readonly reader: SheetReader
  private known = new WeakMap<CSSStyleSheet, KnownSheet>()
  /** That of all sheets in one, which is quicker to poll. */
  private watched: Watched = {polled: new PlainValues(), checks: []}
  private list: ArrayLike<CSSStyleSheet> = []
  private sheets: CSSStyleSheet[] = []
  private adopted: CSSStyleSheet[] = []
  private edits = 0
  private isStale = true
  /** How often the engine has asked for declarations since it was last sent rules without. */
  private repeats = 0
  /** Sheets can come with no mutation record: links and imports load in their own time. */
  private listChangesSilently = false

  constructor(
    window: HostWindow,
    private readonly document: Document,
    private readonly quirks: HostQuirks,
    /** Probes the host further, which a page with no sheets is spared. */
    private readonly quirksForRules: (sheets: CSSStyleSheet[]) => HostQuirks,
    detail: Detail,
    private readonly view: View,
  ) {
    this.watcher = new CssomWatcher(window, detail !== Detail.Visibility && !quirks.hasPlainCssom)
    this.declarations = new DeclarationReader(this.watcher, detail)
    this.reader = new SheetReader(
      this.watcher,
      this.declarations,
      quirks.hasPlainCssom,
      detail,
      view,
    )
  }

  sendIfChanged(owners: Set<Node>, ownersDirty: boolean): void {
    // Noted first, since a mock may end this call at any step.
    this.isStale ||= ownersDirty
    if (this.watcher.ignoresRuleEdits) checkOwners(owners)
    const adopted = adoptedSheetsOf(this.document)
    if (this.watcher.mayHaveMissedEdits()) {
      this.known = new WeakMap()
      this.declarations.noteMissedEdits()
    } else if (!this.isStale && this.isCurrent(adopted)) return

    this.isStale = true
    // happy-dom makes this list by a search for the owners.
    this.list = this.watcher.ignoresRuleEdits && owners.size === 0 ? [] : this.document.styleSheets
    this.sheets = Array.from(this.list)
    this.adopted = Array.from(adopted)
    if (this.sheets.length + adopted.length > 0)
      this.declarations.hasOldCascade = this.quirksForRules(this.sheets).hasOldCascade
    const conditional = this.conditionalSheets(owners)
    const readings = [
      ...this.sheets.filter(Boolean).map((it) => this.readingOf(it, conditional.has(it))),
      ...this.adopted.filter(Boolean).map((it) => this.readingOf(it, true)),
    ]
    this.listChangesSilently ||= readings.some((it) => it.hasImports)
    this.watched = {polled: new PlainValues(), checks: readings.flatMap((it) => it.checks)}
    for (const {polled} of readings) this.watched.polled.addAll(polled)
    this.send(readings)
    this.edits = this.watcher.edits
    this.isStale = false
  }

  /** For when what was assumed of the host has changed. */
  forgetRules(): void {
    this.known = new WeakMap()
    this.sent = undefined
    this.isStale = true
  }

  /** Sends the deferred declarations of the rules at these indexes. */
  sendDeclarations(wanted: number[]): void {
    const sent = this.sent as HostRule[]
    const indexes = new Set(wanted)
    if (++this.repeats > MAX_REPEATS) {
      for (const [index, rule] of sent.entries()) if (!rule.declarations) indexes.add(index)
    }
    const declarations: [number, HostDeclaration[]][] = []
    for (const index of indexes) {
      const found = this.declarations.readDeferred((this.placed[index] as PlacedRule).rule)
      declarations.push([index, found])
    }
    this.view.page.update({declarations})
    for (const [index, found] of declarations) (sent[index] as HostRule).declarations = found
  }

  private isCurrent(adopted: readonly CSSStyleSheet[]): boolean {
    return (
      this.edits === this.watcher.edits &&
      isSameList(adopted, this.adopted) &&
      this.hasSameSheets() &&
      isUnchanged(this.watched)
    )
  }

  private hasSameSheets(): boolean {
    const {sheets} = this
    if (!this.listChangesSilently) {
      // jsdom 29 can keep the sheet of a `style` that came and went between two queries.
      return this.watcher.ignoresRuleEdits || this.list.length === sheets.length
    }
    const list = this.document.styleSheets
    if (!this.quirks.hasPlainCssom) return isSameList(list, sheets)
    // Such a host only ever adds at the end, and each look into its list is slow.
    return list.length === sheets.length && list[sheets.length - 1] === sheets[sheets.length - 1]
  }

  private conditionalSheets(owners: Set<Node>): Set<CSSStyleSheet | null> {
    const conditional = new Set<CSSStyleSheet | null>()
    this.listChangesSilently = this.quirks.hasPlainCssom
    for (const owner of owners as Set<HTMLStyleElement>) {
      this.listChangesSilently ||= read(owner, 'localName') === 'link'
      if (hasCondition(owner)) conditional.add(read(owner, 'sheet'))
    }
    return conditional
  }

  private readingOf(sheet: CSSStyleSheet, isConditional: boolean): SheetReading {
    const known = this.known.get(sheet)
    const isCurrent =
      known?.isConditional === isConditional &&
      known.version === this.watcher.versionOf(sheet) &&
      isUnchanged(known.reading)
    if (isCurrent) return known.reading
    const reading = this.reader.read(sheet, isConditional)
    const version = this.watcher.versionOf(sheet)
    if (reading.isJournalled && version !== undefined)
      this.known.set(sheet, {reading, isConditional, version})
    else this.known.delete(sheet)
    return reading
  }

  private send(readings: SheetReading[]): void {
    const {sent} = this
    const rules = readings.flatMap((it) => it.rules)
    let kept = 0
    while (kept < rules.length && isSameRule(rules[kept], sent?.[kept])) kept++
    if (kept < rules.length || kept !== sent?.length) {
      const added = rules.slice(kept)
      if (added.some((it) => !it.declarations)) this.repeats = 0
      this.view.page.update({hostRules: {kept, added}})
    }
    this.sent = rules
    this.placed = readings.flatMap((it) => it.placed)
  }
}

function checkOwners(owners: Set<Node>): void {
  for (const owner of owners) {
    const replaced = replacedAmong(owner, SHEET_OWNER, hostPrototypeOf(owner))
    if (replaced) reportReplaced(replaced)
  }
}

const hasCondition = (owner: Element): boolean =>
  call(owner, 'getAttributeNames').some(
    (name) => CONDITIONS.includes(name) && call(owner, 'getAttribute', name) !== 'text/css',
  )
