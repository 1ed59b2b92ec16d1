// Keeps Rust's copy of one document current. Records say only where to look: what is sent is the
// host's state at the time of the query. A node that is removed is forgotten with all below it,
// and read anew if it comes back, so nothing that happens to it meanwhile can be missed.
import {loadAddon} from '../addon/load'
import {toJson, type NodeId, type Question, type Value} from '../engine/requests'
import {View, type Semantics, type StyleContext} from '../engine/view'
import {answer} from '../host/answers'
import {hasGenuineStyles, type HostWindow} from '../host/computed-style'
import {startHoverTracking} from '../host/hover'
import {styleTraits, treeTraits, type Traits} from '../host/traits'
import type {Candidate, Certainty} from '../styles/layout'
import {SheetReader, type RuleSource} from '../styles/sheet-reader'
import {SheetTexts} from '../styles/sheet-texts'
import {watchSilentEdits} from './silent-edits'
import {isMirrored, NodeTable} from './node-table'
import {Observer} from './observer'

/** Each detached tree that we observe is kept from garbage collection. */
const MOST_DETACHED_ROOTS = 16

export class Mirror extends View {
  readonly page = new (loadAddon().Page)()

  private readonly observer: Observer
  private table = new NodeTable()
  private sheets: SheetReader | undefined
  /** Off until it is needed, since it adds to the rules that each query polls. */
  private readsLayout = false
  private sheetTexts: SheetTexts | undefined
  /** The semantics whose reader has yet to hear that a `style` or `link` was touched. */
  private readonly unaware = new Set<Semantics>()
  private traits: Traits
  private readonly roots = new Set<Node>()
  private readonly added = new Set<Node>()
  private readonly changed = new Set<Node>()
  private version = 0
  /** How many shadow roots the observer holds, those of removed hosts included. */
  private observedShadows = 0

  constructor(private readonly document: Document) {
    super()
    this.traits = treeTraits(document)
    this.page.setHost(toJson(this.traits))
    this.observer = new Observer(document, (records) => this.noteBetweenQueries(records))
    watchSilentEdits(document, (element) => this.noteChange(element))
  }

  /** As `refresh`, and starts anew if the observer has failed. */
  verify(node: Node): void {
    if (!this.table.onShadowRoot && this.semantics === 'browser') this.enterShadows()
    if (this.sheetTexts) this.sheetTexts.mayBeOutdated = true
    if (this.roots.size === 0) return
    const records = this.observer.takeChecked()
    if (!records) return this.recover()
    this.note(records)
    this.dropOldRoots()
    if (this.observedShadows > 2 * this.table.shadowRoots.size + MOST_DETACHED_ROOTS)
      this.observeAnew()
    this.update()
    // happy-dom calls a custom element's `connectedCallback` before it makes the record.
    if (!this.table.idOf(node) && isMirrored(node) && this.table.idOf(node.getRootNode())) {
      this.recover()
    }
  }

  override refresh(): number {
    if (this.sheetTexts) this.sheetTexts.mayBeOutdated = true
    this.note(this.observer.take())
    this.update()
    return this.version
  }

  isAtHand(node: Node): boolean {
    if (!this.table.idOf(node)) return false
    this.note(this.observer.take())
    for (const added of this.added) if (added.nodeType === 1) return false
    return true
  }

  idOf(node: Node): NodeId {
    const id = this.table.idOf(node) ?? this.addRootOf(node)
    if (id) return id
    this.refresh()
    const late = this.table.idOf(node)
    if (late) return late
    this.recover()
    throw new Error(
      `ferret-dom cannot query this ${node.nodeName} node: its parent does not list it.`,
    )
  }

  idsOf(nodes: ArrayLike<Node>): NodeId[] {
    return Array.from(nodes)
      .filter(isMirrored)
      .flatMap((node) => this.table.idOf(node) ?? this.addRootOf(node) ?? [])
  }

  nodeOf(id: NodeId): Node {
    return this.table.nodeOf(id)
  }

  /** On a host whose rules are plain data, those that may set the element's layout, in order. */
  layoutRules(element: Element): Candidate[] | undefined {
    if (!this.readsLayout) [this.readsLayout, this.sheets] = [true, undefined]
    const [found] = this.describe<[number, Certainty][] | null>('matchingRules', [element])
    return found?.map(([index, certainty]) => [
      this.sheets?.sources[index] as RuleSource,
      certainty,
    ])
  }

  protected override answer(question: Question): Value {
    return answer(question, this.document.defaultView, this)
  }

  protected override prepareStyles(): StyleContext {
    const window = this.document.defaultView as HostWindow | null
    if (this.semantics === 'browser') return this.prepareStandardStyles(window)
    if (!window) return {doubt: 'outside-document'}
    if (!hasGenuineStyles(window)) return {doubt: 'replaced-get-computed-style'}
    if (!this.roots.has(this.document)) return {}
    if (!this.sheets) {
      this.traits = styleTraits(window, this.traits)
      this.page.setHost(toJson(this.traits))
      const isPlainData = !this.traits.stylesShadowHosts
      if (isPlainData) startHoverTracking(window)
      this.sheets = new SheetReader(window, this.document, isPlainData, this.readsLayout)
    }
    // A host that styles only what is rendered does not style a frame that is not.
    if (!this.traits.stylesSpecimens && window.frameElement) return {doubt: 'outside-document'}
    const rules = this.sheets.readIfChanged(this.table.sheetOwners, this.takeTouch('compatible'))
    if (rules) this.guard(() => this.page.setRules(toJson(rules)))
    return {}
  }

  private prepareStandardStyles(window: HostWindow | null): StyleContext {
    this.sheetTexts ??= new SheetTexts(this.document, this.table)
    const update = this.sheetTexts.readIfChanged(this.takeTouch('browser'))
    if (update) this.guard(() => this.page.setSheets(toJson(update)))
    const [width, height] = [Number(window?.innerWidth), Number(window?.innerHeight)]
    return Number.isFinite(width + height) ? {viewport: {width, height}} : {}
  }

  private takeTouch(semantics: Semantics): boolean {
    if (this.table.sheetsTouched) this.unaware.add('browser').add('compatible')
    this.table.sheetsTouched = false
    return this.unaware.delete(semantics)
  }

  protected override recover(): void {
    this.observer.stop()
    for (const set of [this.roots, this.added, this.changed]) set.clear()
    this.sheets = this.sheetTexts = undefined
    this.table = Object.assign(new NodeTable(), {onShadowRoot: this.table.onShadowRoot})
    this.observedShadows = 0
    this.version++
    this.page.clear()
    this.page.setHost(toJson(this.traits))
  }

  /** From now on, open shadow roots are read with their hosts. The default semantics never pay. */
  private enterShadows(): void {
    if (this.roots.size > 0) this.recover()
    this.table.onShadowRoot = (root) => {
      this.observedShadows++
      this.observer.observe(root)
    }
  }

  private outerNode(node: Node): Node | null {
    const host = this.table.onShadowRoot && node.nodeType === 11 && (node as ShadowRoot).host
    return host && host.shadowRoot === node ? host : node.parentNode
  }

  private addRootOf(node: Node): NodeId | undefined {
    let root = node
    for (let outer = this.outerNode(root); outer; outer = this.outerNode(outer)) root = outer
    if (this.table.idOf(root)) return undefined
    this.roots.add(root)
    this.observer.observe(root)
    this.write(() => this.table.addTree(root, 0, 0))
    return this.table.idOf(node)
  }

  private dropOldRoots(): void {
    if (this.roots.size <= MOST_DETACHED_ROOTS) return
    const detached = [...this.roots].filter((root) => !root.isConnected && root !== this.document)
    if (detached.length <= MOST_DETACHED_ROOTS) return
    for (const root of detached.slice(0, -MOST_DETACHED_ROOTS / 2)) this.noteRemoval(root)
    this.observeAnew()
  }

  /** An observer cannot let go of one node alone. */
  private observeAnew(): void {
    const {shadowRoots} = this.table
    this.observer.stop()
    for (const root of [...this.roots, ...shadowRoots.values()]) this.observer.observe(root)
    this.observedShadows = shadowRoots.size
  }

  /** Removals are sent at once, so that no removed node waits for a query to be released. */
  private noteBetweenQueries(records: MutationRecord[]): void {
    try {
      this.note(records)
      this.flush()
    } catch {
      // Nobody could catch an error here. The next query reads the tree anew.
      this.recover()
    }
  }

  private note(records: MutationRecord[]): void {
    const {table} = this
    for (const record of records) {
      const {target} = record
      if (record.type !== 'childList') {
        this.noteChange(target)
      } else if (table.idOf(target)) {
        const {addedNodes, removedNodes} = record
        for (let i = 0, n = removedNodes.length; i < n; i++)
          this.noteRemoval(removedNodes[i] as Node)
        for (let i = 0, n = addedNodes.length; i < n; i++) this.added.add(addedNodes[i] as Node)
        table.sheetsTouched ||= table.sheetOwners.has(target)
      }
    }
  }

  private noteChange(target: Node): void {
    const {table} = this
    const node = table.idOf(target) ? target : this.proxyOf(target as Element)
    if (!node) return
    this.changed.add(node)
    const owner = node.nodeType === 1 ? node : node.parentNode
    table.sheetsTouched ||= table.sheetOwners.has(owner as Node)
  }

  /** happy-dom hands out a form or a select as a proxy, but its records name the object behind. */
  private proxyOf(target: Element): Node | undefined {
    if (target.localName !== 'form' && target.localName !== 'select') return undefined
    const {attributes, parentNode} = target
    if (parentNode && !this.table.idOf(parentNode)) return undefined
    const peers = Array.from<Node>(parentNode?.childNodes ?? this.roots)
    return peers.find(
      (peer) => this.table.idOf(peer) && (peer as Element).attributes === attributes,
    )
  }

  private noteRemoval(node: Node): void {
    // On happy-dom, the record of a move's arrival can come before that of its departure.
    if (!node.parentNode) this.added.delete(node)
    const id = this.table.idOf(node)
    if (!id) return
    this.roots.delete(node)
    this.table.edits.remove(id)
  }

  private update(): void {
    const {table, added, changed} = this
    for (const root of this.roots) {
      if (!root.parentNode) continue
      // It has been put into a tree, which makes no record of a removal.
      this.noteRemoval(root)
      added.add(root)
    }
    this.flush()
    if (added.size + changed.size === 0) return
    this.write(() => {
      for (const node of changed) {
        const id = table.idOf(node)
        if (!id) continue
        table.edits.update(id, node)
        table.addShadowOf(node)
      }
      for (const node of added) table.addChild(node)
    })
    added.clear()
    changed.clear()
  }

  private write(edit: () => void): void {
    try {
      edit()
    } catch (error) {
      this.recover()
      throw error
    }
    this.flush()
  }

  private flush(): void {
    const {table} = this
    // Releasing a host removes its shadow root, which takes another round.
    while (!table.edits.isEmpty) {
      this.version++
      const freed = JSON.parse(this.guard(() => this.page.edit(...table.edits.take()))) as NodeId[]
      table.release(freed)
      if (freed.length === 0) return
      for (const node of this.changed) if (!table.idOf(node)) this.changed.delete(node)
    }
  }
}
