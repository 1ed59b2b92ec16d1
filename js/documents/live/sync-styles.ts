// Gives the engine what it needs to style one document: the host's traits, and the sheets as the
// semantics in use reads them.
import {classesOf} from '../../host/probes/classes'
import {usesHostStyles, checkComputedStyle, type HostWindow} from '../../host/dom/computed-style'
import {attemptState} from '../../host/dom/try-engine'
import {startHoverTracking} from '../../host/probes/hover'
import {checkForMocks} from '../../host/dom/find-mocks'
import {readUnlessMocked} from '../../host/dom/originals'
import {cascadeQuirks, isCascadeProbed, ruleQuirks, styleQuirks} from '../../host/probes/quirks'
import {HostRuleSync} from './sync-host-rules'
import {SourceSync} from './sync-sources'
import type {NodeTable} from './node-table'
import type {HostQuirks, Semantics, StyleContext} from '../../protocol/generated'
import type {PlacedRule, View} from '../view/view'
import {Detail} from '../../host/cssom/declarations'

/** A cascade that has not been probed counts as the old one, under which each query polls every rule. */
const MAX_RULES_UNPROBED = 500

const countRules = (sheets: CSSStyleSheet[]): number =>
  sheets.reduce((count, sheet) => count + (sheet?.cssRules.length ?? 0), 0)

export class StyleSync {
  private reader: HostRuleSync | undefined
  private texts: SourceSync | undefined
  private knowsRuleQuirks = false
  private knowsCascade = false
  /** Set while the last request found the host's own styles, which alone are worth a probe. */
  private unmockedWindow: HostWindow | undefined
  /** Raised only when needed, since it adds to the rules that each query polls. */
  private detail = Detail.Visibility
  /** The semantics whose reader has yet to hear that a `style` or `link` was touched. */
  private readonly dirtySheetReaders = new Set<Semantics>()

  constructor(
    private readonly document: Document,
    public quirks: HostQuirks,
    private readonly view: View,
  ) {
    this.restart()
  }

  /** For a page that is empty, or has been emptied. */
  restart(): void {
    this.reader = this.texts = undefined
    this.view.page.update({quirks: this.quirks})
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

  /** For when the host is about to compute a style. Returns whether the rules have to be sent anew. */
  probeCascade(): boolean {
    const {reader, unmockedWindow: window} = this
    if (this.knowsCascade || !reader || !window) return false
    this.knowsCascade = this.adopt(cascadeQuirks(window, this.document, this.quirks))
    if (this.quirks.hasOldCascade) return false
    reader.forgetRules()
    return true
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
    if (!table.idOf(document)) return {}
    const reader = (this.reader ??= this.startReading(window))
    if (!reader) return {fallbackReason: 'unknown-default'}
    // A host that styles only what is rendered does not style a frame that is not.
    if (!this.quirks.stylesProbes && readUnlessMocked(window, 'frameElement')) {
      return {fallbackReason: 'outside-document'}
    }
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

  /** `undefined` while a test's spies would see our probes. */
  private startReading(window: HostWindow): HostRuleSync | undefined {
    const {document} = this
    classesOf(document).checkRegistry()
    if (!this.adopt(styleQuirks(window, document, this.quirks))) return undefined
    if (this.quirks.hasPlainCssom) startHoverTracking(window, document)
    this.knowsCascade = !this.quirks.hasPlainCssom
    const quirksForRules = (sheets: CSSStyleSheet[]) => {
      this.knowsRuleQuirks ||= this.adopt(ruleQuirks(document, this.quirks))
      if (this.knowsCascade) return this.quirks
      if (isCascadeProbed(this.quirks) || countRules(sheets) > MAX_RULES_UNPROBED)
        this.probeCascade()
      return this.quirks
    }
    return new HostRuleSync(window, document, this.quirks, quirksForRules, this.detail, this.view)
  }

  /** Returns whether there were any. */
  private adopt(quirks: HostQuirks | undefined): boolean {
    if (quirks) this.view.page.update({quirks: (this.quirks = quirks)})
    return quirks !== undefined
  }

  private consumeDirtyFlag(table: NodeTable, semantics: Semantics): boolean {
    if (table.sheetsDirty) this.dirtySheetReaders.add('browser').add('compatible')
    table.sheetsDirty = false
    return this.dirtySheetReaders.delete(semantics)
  }
}
