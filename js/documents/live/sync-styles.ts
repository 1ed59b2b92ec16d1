// Gives the engine what it needs to style one document: the sheets, as the semantics in use reads them.
import {classesOf} from '../../host/probes/classes'
import {usesHostStyles, checkComputedStyle, type HostWindow} from '../../host/dom/computed-style'
import {attemptState} from '../../host/dom/try-engine'
import {startHoverTracking} from '../../host/probes/hover'
import {checkForMocks} from '../../host/dom/find-mocks'
import {readUnlessMocked} from '../../host/dom/originals'
import type {LateProbe} from '../../host/probes/quirks'
import {HostRuleSync} from './sync-host-rules'
import {probesFor, type QuirkSync} from './sync-quirks'
import {SourceSync} from './sync-sources'
import type {NodeTable} from './node-table'
import type {Question, Semantics, StyleContext} from '../../protocol/generated'
import type {PlacedRule, View} from '../view/view'
import {Detail} from '../../host/cssom/declarations'

/** A cascade that has not been probed counts as the old one, under which each query polls every rule. */
const MAX_RULES_UNPROBED = 500

const countRules = (sheets: CSSStyleSheet[]): number =>
  sheets.reduce((count, sheet) => count + (sheet?.cssRules.length ?? 0), 0)

export class StyleSync {
  private reader: HostRuleSync | undefined
  private texts: SourceSync | undefined
  /** Set while the last request found the host's own styles, which alone are worth a probe. */
  private unmockedWindow: HostWindow | undefined
  /** Raised only when needed, since it adds to the rules that each query polls. */
  private detail = Detail.Visibility
  /** The semantics whose reader has yet to hear that a `style` or `link` was touched. */
  private readonly dirtySheetReaders = new Set<Semantics>()

  constructor(
    private readonly document: Document,
    private readonly quirks: QuirkSync,
    private readonly view: View,
  ) {
    this.restart()
  }

  /** For a page that is empty, or has been emptied. */
  restart(): void {
    this.reader = this.texts = undefined
    this.quirks.send()
  }

  /** For when the user's code may have run. */
  markSheetsUnchecked(): void {
    if (this.texts) this.texts.needsPolling = true
  }

  raiseDetail(detail: Detail): void {
    if (detail > this.detail) [this.detail, this.reader] = [detail, undefined]
  }

  ruleAt(index: number): PlacedRule | undefined {
    return this.reader?.placed[index]
  }

  sendDeclarations(rules: number[]): void {
    ;(this.reader as HostRuleSync).sendDeclarations(rules)
  }

  /** Makes the probes that these questions call for. Returns whether the engine has to ask anew. */
  probeBefore(questions: Question[]): boolean {
    const {unmockedWindow: window} = this
    if (!window) return false
    const made = [...new Set(questions.flatMap(probesFor))].filter((it) => this.probe(it, window))
    return made.length > 0
  }

  prepareForHost(table: NodeTable): StyleContext {
    const {document} = this
    this.unmockedWindow = undefined
    if (attemptState.canFallBack) checkForMocks(document)
    const window = document.defaultView as HostWindow | null
    if (!window) return {fallbackReason: 'outside-document'}
    const {mocksUsed} = attemptState
    checkComputedStyle(window)
    classesOf(document).checkStyleClasses()
    if (attemptState.mocksUsed !== mocksUsed || !usesHostStyles(window)) {
      return {fallbackReason: 'replaced-get-computed-style'}
    }
    this.unmockedWindow = window
    this.quirks.startStyles(window)
    if (!table.idOf(document)) return {}
    const reader = (this.reader ??= this.startReading(window))
    if (this.mayGoUnstyled(window)) return {fallbackReason: 'outside-document'}
    reader.sendIfChanged(table.sheetOwners, this.consumeDirtyFlag(table, 'compatible'))
    return {}
  }

  prepareForBrowser(table: NodeTable): StyleContext {
    this.texts ??= new SourceSync(this.document, table, this.view)
    const update = this.texts.readIfChanged(this.consumeDirtyFlag(table, 'browser'))
    if (update) this.view.page.update({sheets: update})
    // Under Vitest this is the global object, where a test sets `innerWidth`.
    const window = readUnlessMocked(this.document, 'defaultView')
    const [width, height] = [Number(window?.innerWidth), Number(window?.innerHeight)]
    return Number.isFinite(width + height) ? {viewport: {width, height}} : {}
  }

  /** A host that styles only what is rendered does not style a frame that is not. */
  private mayGoUnstyled(window: HostWindow): boolean {
    const {quirks} = this
    const stylesAll = () => !quirks.isPending('defaults') && quirks.current.stylesProbes
    if (stylesAll() || !readUnlessMocked(window, 'frameElement')) return false
    quirks.probe('defaults', window)
    return !stylesAll()
  }

  private startReading(window: HostWindow): HostRuleSync {
    const {document, quirks} = this
    classesOf(document).checkRegistry()
    if (quirks.current.hasPlainCssom) startHoverTracking(window, document)
    const quirksForRules = (sheets: CSSStyleSheet[]) => {
      this.probe('selectors', window)
      if (quirks.isPending('cascade') && countRules(sheets) > MAX_RULES_UNPROBED)
        this.probe('cascade', window)
      return quirks.current
    }
    return new HostRuleSync(
      window,
      document,
      quirks.current,
      quirksForRules,
      this.detail,
      this.view,
    )
  }

  private probe(probe: LateProbe, window: HostWindow): boolean {
    const isNew = this.quirks.probe(probe, window)
    if (isNew && probe === 'cascade') this.reader?.forgetRules()
    return isNew
  }

  private consumeDirtyFlag(table: NodeTable, semantics: Semantics): boolean {
    if (table.sheetsDirty) this.dirtySheetReaders.add('browser').add('compatible')
    table.sheetsDirty = false
    return this.dirtySheetReaders.delete(semantics)
  }
}
