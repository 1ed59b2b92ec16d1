// The text that one sheet would have in a browser: as it was written, but for the rules that
// scripts have inserted, deleted or changed since.
import {Assignments, preludeOf, printRule, stylesIn} from '../../host/cssom/rule-snapshots'
import type {Journal, SheetHistory} from '../../host/cssom/sheet-history'
import type {HostRuleHead, RuleText} from '../../protocol/generated'
import type {View} from '../view/view'

const MENTIONS_HIDING = /display|visibility/i

/** Lasts as long as the host's sheet and the text from which that was parsed. */
export class ReconstructedSource {
  readonly replacedAt: number | undefined

  private parts: string[] | undefined
  private version: number | undefined
  /** A host adds the rules of a sheet that it has loaded with no call that we could see. */
  private length = 0
  private written: RuleText[] | undefined
  /** Where each of the host's rules is in `written`. -1 for one that it made up in misreading. */
  private readonly places = new Map<CSSRule, number>()
  /** With the count of changes at which the text was right. */
  private readonly texts = new WeakMap<CSSRule, {text: string; changes: number}>()
  /** Whether the host's rules may differ from the text with no script's doing. */
  private isMisread = false
  private hasLostRules = false
  private assignments: Assignments | undefined

  constructor(
    readonly source: string,
    private readonly sheet: CSSStyleSheet,
    private readonly journal: Journal,
    private readonly isPlainData: boolean,
    private readonly view: View,
  ) {
    this.replacedAt = this.history?.replacedAt
  }

  /** Whether `read` would give what it gave last time. */
  isCurrent(): boolean {
    for (const rule of this.assignments?.changed() ?? []) {
      this.journal.changes.set(rule, this.changesOf(rule) + 1)
      this.parts = undefined
    }
    const isFilled = !this.source && this.length !== this.sheet.cssRules.length
    return Boolean(this.parts) && !isFilled && this.version === this.history?.version
  }

  /** In parts that can be parsed apart. */
  read(): string[] {
    if (this.isCurrent()) return this.parts as string[]
    const {history, journal, sheet, source} = this
    this.version = history?.version
    const mayDifferFromText = this.isPlainData || journal.older.has(sheet)
    const isEdited = history && history.replacedAt !== history.version
    if (source && !mayDifferFromText && !isEdited) return (this.parts = [source])

    const rules = Array.from(sheet.cssRules).filter(Boolean)
    this.length = sheet.cssRules.length
    const written = (this.written ??= this.pairUp(history?.original ?? rules))
    const parts = this.merge(written, rules, mayDifferFromText)
    if (this.isPlainData) {
      this.assignments = new Assignments()
      for (const rule of rules) this.assignments.add(rule)
    }
    const isAsWritten =
      parts.length === written.length && written.every((it, at) => it.text === parts[at])
    return (this.parts = isAsWritten && !isEdited && !this.hasLostRules ? [source] : parts)
  }

  private get history(): SheetHistory | undefined {
    return this.journal.histories.get(this.sheet)
  }

  private changesOf(rule: CSSRule): number {
    return this.journal.changes.get(rule) ?? 0
  }

  private split(text: string, rules: HostRuleHead[] = []): RuleText[] {
    return text ? this.view.request('splitSheet', {text, rules}) : []
  }

  private wasEdited(rule: CSSRule, text: string): boolean {
    const styles = stylesIn(rule)
    // Most rules set nothing that the cascade reads, and need no request.
    const matters = styles.some(({values}) => values.length > 0) || MENTIONS_HIDING.test(text)
    return matters && this.view.request('wasRuleEdited', {text, styles})
  }

  private pairUp(rules: CSSRule[]): RuleText[] {
    const heads = rules.map((rule): HostRuleHead => [preludeOf(rule), this.changesOf(rule) > 0])
    let written = this.split(this.source, heads)
    const isPaired = ({hostRule}: RuleText) => hostRule !== null
    // Where the host understood all of the text, any difference is a script's doing.
    const isUnderstood = written.every((it) => !it.isModern && (isPaired(it) || it.isPlain))
    const mayDiffer = this.journal.older.has(this.sheet) || this.isPlainData
    if (written.length === 0 || (isUnderstood && mayDiffer)) {
      this.hasLostRules = !written.every(isPaired)
      written = written.filter(isPaired)
    } else {
      for (const rule of rules) this.places.set(rule, -1)
    }
    for (const [place, {hostRule}] of written.entries()) {
      if (hostRule !== null) this.places.set(rules[hostRule] as CSSRule, place)
    }
    this.isMisread = written.some((it) => it.isModern)
    return written
  }

  /** The host's rules in their order, and between them the texts that the host has no rule for. */
  private merge(written: RuleText[], rules: CSSRule[], mayDifferFromText: boolean): string[] {
    const parts: string[] = []
    const refused = [...(this.history?.refused ?? [])].sort((a, b) => a.index - b.index)
    let [next, nextRefused] = [0, 0]
    const addDropped = (end: number) => {
      for (; next < written.length && (next < end || written[next]?.hostRule === null); next++) {
        const {hostRule, text} = written[next] as RuleText
        if (hostRule === null) parts.push(text)
      }
    }
    const addRefused = (end: number) => {
      for (let it; (it = refused[nextRefused]) && it.index <= end; nextRefused++) {
        if ((it.isOneRule ??= this.split(it.text).length === 1)) parts.push(it.text)
      }
    }
    addDropped(0)
    rules.forEach((rule, index) => {
      addRefused(index)
      const place = this.places.get(rule)
      if (place === -1) return
      if (place !== undefined) addDropped(place)
      const given = place === undefined ? this.journal.inserted.get(rule) : written[place]?.text
      parts.push(
        this.textOf(rule, given, mayDifferFromText && (place === undefined || !this.isMisread)),
      )
      if (place !== undefined) addDropped(place + 1)
    })
    addDropped(Infinity)
    addRefused(Infinity)
    return parts
  }

  private textOf(rule: CSSRule, given: string | undefined, mayDifferFromText: boolean): string {
    const changes = this.changesOf(rule)
    const known = this.texts.get(rule)
    if (known?.changes === changes) return known.text
    const isAsGiven =
      given !== undefined && changes === 0 && !(mayDifferFromText && this.wasEdited(rule, given))
    const text = isAsGiven ? given : printRule(rule)
    this.texts.set(rule, {text, changes})
    return text
  }
}
