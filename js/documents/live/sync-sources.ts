// Sends the spec cascade the text of a document's sheets, and notices when it changes. A text
// is sent once and named by a number after that.
import type {SheetUpdate} from '../../protocol/generated'
import type {HostWindow} from '../../host/dom/computed-style'
import {sheetsGivenTo} from '../../host/cssom/adopted-sheets'
import {call, readUnlessMocked, prototypeIn, read} from '../../host/dom/originals'
import {hasPlainCssom, plainRule} from '../../host/probes/quirks'
import type {NodeTable} from './node-table'
import {ReconstructedSource} from './reconstruct-source'
import {CssomWatcher, unlessParsingFails} from '../../host/cssom/watcher'
import type {View} from '../view/view'

type Owner = HTMLStyleElement | HTMLLinkElement

const IMPORT_RULE = 3

/** Some hosts have a string for it. */
const mediaOf = ({media}: {media?: MediaList | string}): string =>
  (typeof media === 'string' ? media : media?.mediaText) ?? ''

function bringsCss(owner: Owner): boolean {
  const attribute = (name: string) => call(owner, 'getAttribute', name)
  if (!read(owner, 'isConnected') || !/^(text\/css)?$/i.test(attribute('type') ?? '')) return false
  const relations = (attribute('rel') ?? '').toLowerCase().split(/\s+/)
  if (read(owner, 'localName') === 'style') return true
  return (
    relations.includes('stylesheet') &&
    !relations.includes('alternate') &&
    attribute('disabled') === null
  )
}

export function childText(owner: Owner): string {
  let text = ''
  for (let child = read(owner, 'firstChild'); child; child = read(child, 'nextSibling')) {
    if (read(child, 'nodeType') === 3) text += read(child as Text, 'data')
  }
  return text
}

export class SourceSync {
  /** Set when the user's code may have run. The requests of one query share one look. */
  needsPolling = true

  private readonly watcher: CssomWatcher | undefined
  private readonly isPlainData: boolean
  private texts = new WeakMap<CSSStyleSheet, ReconstructedSource>()
  private readonly firstMedia = new WeakMap<CSSStyleSheet, string>()
  private numbers = new Map<string, number>()
  private lastNumber = 0
  private hasMissedEdits = false
  private edits: number | undefined
  /** For all that can change with no mutation record and no call. */
  private checks: (() => boolean)[] = []

  constructor(
    private readonly document: Document,
    private readonly table: NodeTable,
    private readonly view: View,
  ) {
    const window = (readUnlessMocked(document, 'defaultView') ?? null) as HostWindow | null
    this.watcher = window ? new CssomWatcher(window) : undefined
    this.watcher?.watchSheets()
    this.isPlainData = window !== null && hasPlainCssom(window)
    // Such a host parses through `setProperty`, so watching it earlier would slow everyone down.
    if (window && this.isPlainData)
      this.watcher?.watchRules(plainRule(prototypeIn(window, 'CSSStyleRule') as object).style)
  }

  /** `undefined` if the sheets are as last time. */
  readIfChanged(ownersDirty: boolean): SheetUpdate | undefined {
    const {watcher, table} = this
    if (this.needsPolling && watcher?.mayHaveMissedEdits()) this.distrustJournal()
    const isCurrent = !ownersDirty && this.edits === watcher?.journal?.edits
    const needsChecks = this.needsPolling
    this.needsPolling = false
    if (isCurrent && (!needsChecks || this.checks.every((check) => check()))) return undefined

    this.checks = []
    this.watch(() => table.idOf(this.document))
    const update: SheetUpdate = {texts: [], sheets: []}
    const numbers = new Map<string, number>()
    const numberOf = (text: string) => {
      let number = numbers.get(text) ?? this.numbers.get(text)
      if (number === undefined) update.texts.push([(number = ++this.lastNumber), text])
      numbers.set(text, number)
      return number
    }
    const add = (node: Node, media: string, parts: string[]) => {
      const owner = table.idOf(node)
      if (owner && parts.length > 0) update.sheets.push({owner, media, parts: parts.map(numberOf)})
    }
    for (const owner of table.sheetOwners as Set<Owner>) {
      if (bringsCss(owner)) add(owner, ...this.readOwner(owner))
    }
    for (const root of [this.document, ...table.shadowRoots.values()]) {
      const adopted = sheetsGivenTo(root)
      this.checks.push(() => {
        const now = sheetsGivenTo(root)
        return now.length === adopted.length && adopted.every((sheet, at) => sheet === now[at])
      })
      for (const sheet of adopted) add(root, this.watchMedia(sheet), this.readSheet(sheet))
    }
    this.numbers = numbers
    this.edits = watcher?.journal?.edits
    return update
  }

  /** After calls that the journal may have missed, sheets are taken for older than it. */
  private distrustJournal(): void {
    this.hasMissedEdits = true
    this.texts = new WeakMap()
    this.edits = undefined
  }

  private watch<T>(read: () => T): T {
    const value = read()
    this.checks.push(() => read() === value)
    return value
  }

  private watchMedia(sheet: CSSStyleSheet): string {
    return this.watch(() => mediaOf(sheet))
  }

  private readOwner(owner: Owner): [media: string, parts: string[]] {
    const isLink = read(owner, 'localName') === 'link'
    // A link gets its sheet in its own time. After a throw, a second read gives an empty sheet.
    const sheetOf = () =>
      unlessParsingFails(() => read(owner, 'sheet')) ??
      unlessParsingFails(() => read(owner, 'sheet'))
    const sheet = isLink ? this.watch(sheetOf) : sheetOf()
    const media = call(owner, 'getAttribute', 'media') ?? ''
    const source = isLink ? undefined : childText(owner)
    if (this.watch(() => owner.disabled)) return [media, []]
    if (!sheet) return [media, source ? [source] : []]
    // Hosts copy the attribute to the sheet once, or never.
    const own = this.watchMedia(sheet)
    if (!this.firstMedia.has(sheet)) this.firstMedia.set(sheet, media && own)
    return [own === this.firstMedia.get(sheet) ? media : own, this.readSheet(sheet, source)]
  }

  private readSheet(
    sheet: CSSStyleSheet,
    given?: string,
    importers: CSSStyleSheet[] = [],
  ): string[] {
    const journal = this.watcher?.journal
    if (this.watch(() => sheet.disabled)) return []
    // A stand-in for a class that the host lacks, or another window's sheet.
    if (!journal || !sheet.cssRules) return given ? [given] : []
    if (this.hasMissedEdits) journal.older.add(sheet)
    const history = journal.histories.get(sheet)
    const source = given ?? history?.text ?? ''
    let text = this.texts.get(sheet)
    if (text?.source !== source || text.replacedAt !== history?.replacedAt) {
      this.texts.set(
        sheet,
        (text = new ReconstructedSource(source, sheet, journal, this.isPlainData, this.view)),
      )
    }
    if (this.isPlainData) this.checks.push(text.isCurrent.bind(text))
    return this.readImports(sheet, [...importers, sheet]).concat(text.read())
  }

  /** Only what the host has loaded. Imports come before any rule with a block. */
  private readImports(sheet: CSSStyleSheet, importers: CSSStyleSheet[]): string[] {
    const parts = []
    const rules = sheet.cssRules as ArrayLike<CSSRule> as ArrayLike<CSSImportRule>
    for (
      let at = 0, rule;
      (rule = rules[at]) && (rule.type === IMPORT_RULE || 'nameList' in rule);
      at++
    ) {
      const found = rule
      const imported = this.watch(() => found.styleSheet)
      if (!imported || importers.includes(imported)) continue
      this.watch(() => imported.cssRules.length)
      let text = this.readSheet(imported, undefined, importers).join('\n')
      if (!text) continue
      if (typeof rule.layerName === 'string') text = `@layer ${rule.layerName} {${text}}`
      parts.push(`@media ${mediaOf(rule)} {${text}}`)
    }
    return parts
  }
}
