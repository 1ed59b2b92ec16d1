// Gives the engine what it needs to style one document: the host's traits, and the sheets as the
// semantics in use reads them.
import type {Page} from '../../protocol/addon'
import {toJson} from '../../protocol/requests'
import type {Semantics, StyleContext} from '../view/view'
import {classesOf} from '../../host/probes/classes'
import {
  hasGenuineStyles,
  inspectComputedStyle,
  type HostWindow,
} from '../../host/dom/computed-style'
import {guard} from '../../host/dom/attempt'
import {startHoverTracking} from '../../host/probes/hover'
import {inspect} from '../../host/dom/find-mocks'
import {peek} from '../../host/dom/originals'
import {styleTraits, type Traits} from '../../host/probes/quirks'
import {SheetReader, type RuleSource} from './sync-host-rules'
import {SheetTexts} from './sync-sources'
import type {NodeTable} from './node-table'

/** Runs a call into Rust, and turns its errors into ours. */
type Send = (call: (page: Page) => void) => void

export class StyleFeed {
  private reader: SheetReader | undefined
  private texts: SheetTexts | undefined
  /** Off until it is needed, since it adds to the rules that each query polls. */
  private readsLayout = false
  /** The semantics whose reader has yet to hear that a `style` or `link` was touched. */
  private readonly unaware = new Set<Semantics>()

  constructor(
    private readonly document: Document,
    public traits: Traits,
    private readonly send: Send,
  ) {
    this.restart()
  }

  /** For a page that is empty, or has been emptied. */
  restart(): void {
    this.reader = this.texts = undefined
    this.send((page) => page.setHost(toJson(this.traits)))
  }

  /** For when the user's code may have run. */
  doubtSheets(): void {
    if (this.texts) this.texts.mayBeOutdated = true
  }

  includeLayout(): void {
    if (!this.readsLayout) [this.readsLayout, this.reader] = [true, undefined]
  }

  ruleAt(index: number): RuleSource {
    return this.reader?.sources[index] as RuleSource
  }

  prepareForHost(table: NodeTable): StyleContext {
    const {document} = this
    if (guard.isOn) inspect(document)
    const window = document.defaultView as HostWindow | null
    if (!window) return {doubt: 'outside-document'}
    const {breaches} = guard
    inspectComputedStyle(window)
    classesOf(document).inspectStyles()
    if (guard.breaches !== breaches || !hasGenuineStyles(window)) {
      return {doubt: 'replaced-get-computed-style'}
    }
    if (!table.idOf(document)) return {}
    const reader = (this.reader ??= this.startReading(window))
    if (!reader) return {doubt: 'unknown-default'}
    // A host that styles only what is rendered does not style a frame that is not.
    if (!this.traits.stylesSpecimens && peek(window, 'frameElement')) {
      return {doubt: 'outside-document'}
    }
    const rules = reader.readIfChanged(table.sheetOwners, this.takeTouch(table, 'compatible'))
    if (rules) this.send((page) => page.setRules(toJson(rules)))
    return {}
  }

  prepareForBrowser(table: NodeTable): StyleContext {
    this.texts ??= new SheetTexts(this.document, table)
    const update = this.texts.readIfChanged(this.takeTouch(table, 'browser'))
    if (update) this.send((page) => page.setSheets(toJson(update)))
    // Under Vitest this is the global object, where a test sets `innerWidth`.
    const window = peek(this.document, 'defaultView')
    const [width, height] = [Number(window?.innerWidth), Number(window?.innerHeight)]
    return Number.isFinite(width + height) ? {viewport: {width, height}} : {}
  }

  /** `undefined` while a test's spies would see our probes. */
  private startReading(window: HostWindow): SheetReader | undefined {
    const {document} = this
    classesOf(document).inspectRegistry()
    const canProbe = () => classesOf(document).inspectForProbes()
    const traits = styleTraits(window, document, this.traits, canProbe)
    if (!traits) return undefined
    this.traits = traits
    this.send((page) => page.setHost(toJson(traits)))
    if (!traits.stylesShadowHosts) startHoverTracking(window, document)
    return new SheetReader(window, document, traits, this.readsLayout)
  }

  private takeTouch(table: NodeTable, semantics: Semantics): boolean {
    if (table.sheetsTouched) this.unaware.add('browser').add('compatible')
    table.sheetsTouched = false
    return this.unaware.delete(semantics)
  }
}
