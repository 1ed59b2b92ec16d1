// Keeps Rust's copy of one document current. Records say only where to look: what is sent is the
// host's state at the time of the query. A node that is removed is forgotten with all below it,
// and read anew if it comes back, so nothing that happens to it meanwhile can be missed.
import {View, type PlacedRule} from '../view/view'
import {Reach} from '../view/reach'
import {answer, matchesTwoWays} from '../../host/answers'
import {classesOf, type HostClasses} from '../../host/probes/classes'
import {tryEngine, attemptState, Replaced, reportReplaced} from '../../host/dom/try-engine'
import {checkForMocks} from '../../host/dom/find-mocks'
import {STATE_MEMBERS, type Scan} from '../../host/dom/members'
import {call, read} from '../../host/dom/originals'
import {trackPlatformState} from '../../host/platform/track'
import {countWrapperRemovals, type WrappedMember} from '../../host/dom/wrappers'
import {startSelectorEngine} from '../../host/probes/selector-engine'
import {treeQuirks} from '../../host/probes/quirks'
import {BrokenLinks} from './broken-links'
import {MockScanner} from './mock-scanner'
import {isMirrored, NodeTable} from './node-table'
import {Observer} from './observer'
import {watchSilentEdits} from '../../host/dom/silent-edits'
import {PlatformSync} from './sync-platform'
import {QuirkSync} from './sync-quirks'
import {StyleSync} from './sync-styles'
import type {NodeId, Question, Semantics, StyleContext, Value} from '../../protocol/generated'
import {questionListeners} from '../view/hooks'
import type {Detail} from '../../host/cssom/declarations'
import {cachedProbe, cacheProbe} from '../../host/node/probe-cache'

/** Each detached tree that we observe is kept from garbage collection. */
const MAX_DETACHED_ROOTS = 16

export class Mirror extends View {
  private readonly observer: Observer
  private readonly classes: HostClasses
  private readonly silentEdits: (WrappedMember | undefined)[]
  private removals: number
  /** Set when edits went unread, or were read through something that a test had replaced. */
  private isStale = false
  private table: NodeTable
  private scanner: MockScanner
  private readonly quirks: QuirkSync
  private readonly styles: StyleSync
  private readonly platform: PlatformSync
  private readonly roots = new Set<Node>()
  private readonly added = new Set<Node>()
  private readonly changed = new Set<Node>()
  private hasSearched = false
  /** How many shadow roots the observer holds, those of removed hosts included. */
  private observedShadows = 0

  constructor(private readonly document: Document) {
    super()
    this.classes = classesOf(document)
    this.classes.checkTreeClasses()
    const factoryDocument = this.classes.factoryDocument()
    this.quirks = new QuirkSync(document, this.page, treeQuirks(this.classes, factoryDocument))
    this.styles = new StyleSync(document, this.quirks, this)
    this.platform = new PlatformSync(document, this.page)
    this.table = this.newTable()
    this.scanner = new MockScanner(this.table)
    const canary = call(factoryDocument, 'createTextNode', '')
    this.observer = new Observer(document, canary, (records) => this.noteBetweenQueries(records))
    this.silentEdits = watchSilentEdits(document, factoryDocument, (element) =>
      this.noteChange(element),
    )
    this.removals = countWrapperRemovals(this.silentEdits)
    trackPlatformState(read(document, 'defaultView') ?? {})
  }

  /**
   * As `refresh`, and starts anew if an edit may have been missed. `reach` is only a hint: what
   * it leaves unread is read when a request needs it.
   */
  syncFor(node: Node, reach: Reach): void {
    if (!attemptState.canFallBack) attemptState.epoch++
    this.readingHost(() => this.catchUp(node, reach))
  }

  private catchUp(node: Node, reach: Reach): void {
    const isBrowser = this.semantics === 'browser'
    if (isBrowser && !this.table.onShadowRoot) this.enterShadows()
    this.table.reach = isBrowser ? Reach.All : reach
    this.markUnpolled()
    const removals = this.removals
    this.removals = countWrapperRemovals(this.silentEdits)
    if (this.roots.size === 0) return
    const records = !this.isStale && removals === this.removals && this.observer.takeChecked()
    if (!records) return this.recover()
    this.note(records)
    this.dropOldRoots()
    if (this.observedShadows > 2 * this.table.shadowRoots.size + MAX_DETACHED_ROOTS)
      this.observeAnew()
    if (this.table.brokenLinks?.mayHaveSwappedElements()) return this.recover()
    this.update()
    // happy-dom calls a custom element's `connectedCallback` before it makes the record.
    if (!this.table.idOf(node) && isMirrored(node) && this.table.idOf(call(node, 'getRootNode'))) {
      this.recover()
    }
  }

  /** For when the user's code may have run, and changed what makes no record. */
  private markUnpolled(): void {
    this.styles.markSheetsUnchecked()
    this.platform.needsPolling = true
  }

  override refresh(): number {
    this.markUnpolled()
    this.readingHost(() => {
      this.note(this.observer.take())
      this.update()
    })
    return this.version
  }

  override beginSearch(container: Node): void {
    this.hasSearched ||= startSelectorEngine(container)
  }

  override scan(container: Node, scan: Scan): void {
    if (!attemptState.canFallBack) return
    const root = this.idOf(container)
    this.scanner.scan(container, scan, (limit) => this.request('subtree', {root, limit}))
  }

  hasNoPendingElements(node: Node): boolean {
    if (this.isStale || this.table.partial.leastReach === Reach.Tags) return false
    if (!this.table.idOf(node)) return false
    // A render usually ends the body, which shows with no need to read its records.
    const last = read(node as Element, 'lastElementChild')
    if (last && !this.table.idOf(last)) return false
    this.readingHost(() => this.note(this.observer.take()))
    for (const added of this.added) if (read(added, 'nodeType') === 1) return false
    return true
  }

  idOf(node: Node): NodeId {
    const id = this.table.idOf(node) ?? this.addRootOf(node)
    if (id) return id
    this.refresh()
    const late = this.table.idOf(node)
    if (late) return late
    this.recover()
    reportReplaced('a node that its parent does not list')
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

  override hostRuleAt(index: number): PlacedRule | undefined {
    return this.styles.ruleAt(index)
  }

  /** From now on, the rules that set these properties are sent too. */
  raiseRuleDetail(detail: Detail): void {
    this.styles.raiseDetail(detail)
  }

  protected override probeBefore(questions: Question[]): boolean {
    return this.styles.probeBefore(questions)
  }

  protected override answer(question: Question): Value {
    const asksLabels = question.kind === 'related' && question.relation === 'labels'
    if (
      asksLabels &&
      this.quirks.current.growsLabels &&
      call(this.elementOf(question.node), 'getAttribute', 'id')
    ) {
      reportReplaced('labels that this host lists once more at each read')
    }
    if (
      question.kind === 'matches' &&
      matchesTwoWays(this.elementOf(question.node), question.selector)
    ) {
      reportReplaced('a form or a select that this host cannot find among its siblings')
    }
    // Upstream's host may never try this selector, as in a rule that it does not apply.
    if (question.kind === 'matches') checkForMocks(this.elementOf(question.node), STATE_MEMBERS)
    // Nor may it style this element, for which its default sheet asks about the focus.
    if (question.kind === 'matches' || question.kind === 'style')
      checkForMocks(this.document, STATE_MEMBERS)
    for (const listener of questionListeners) listener(question)
    const ask = () => answer(question, this.document, this)
    if (question.kind !== 'defaultStyle') return ask()
    if (this.quirks.isPending('defaults')) return null
    const [key, {fingerprint}] = [JSON.stringify(question.probe), this.quirks.current]
    const value =
      cachedProbe<Value>(key, fingerprint) ?? (this.classes.canProbeUnnoticed() ? ask() : null)
    return value === null ? null : cacheProbe(key, fingerprint, value)
  }

  protected override readElements(reach: Reach): void {
    const {table} = this
    if (table.reach < reach) table.reach = reach
    if (table.partial.leastReach < reach) this.readMore(table.partial.takeShortOf(reach), reach)
  }

  protected override readAttributes(ids: NodeId[]): void {
    const {partial} = this.table
    this.readMore(partial.isTimeToReadAll() ? partial.takeShortOf(Reach.All) : ids, Reach.All)
  }

  protected override readDeclarations(rules: number[]): void {
    this.styles.sendDeclarations(rules)
  }

  private readMore(ids: NodeId[], reach: Reach): void {
    this.write(() => {
      for (let index = 0; index < ids.length; index++)
        this.table.update(ids[index] as NodeId, reach)
    })
  }

  protected override checkReads(reads: NodeId[]): void {
    if (this.table.brokenLinks?.areFound) reportReplaced('a tree whose links this host has broken')
    this.scanner.checkNodes(reads)
  }

  protected override sendPlatformState(semantics: Semantics): void {
    this.platform.send(semantics, this.table, this.version)
  }

  protected override prepareStyles(semantics: Semantics): StyleContext {
    const {styles, table} = this
    return semantics === 'browser' ? styles.prepareForBrowser(table) : styles.prepareForHost(table)
  }

  protected override recover(): void {
    this.observer.stop()
    for (const set of [this.roots, this.added, this.changed]) set.clear()
    this.table = Object.assign(this.newTable(), {onShadowRoot: this.table.onShadowRoot})
    this.scanner = new MockScanner(this.table)
    this.isStale = false
    this.observedShadows = 0
    this.version++
    this.page.clear()
    this.styles.restart()
  }

  /** The versions of happy-dom that grow labels are those that break links. */
  private newTable(): NodeTable {
    if (!this.quirks.current.growsLabels) return new NodeTable()
    return new NodeTable(new BrokenLinks(this.document, this.classes.registry))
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
    const mayHaveHost = this.table.onShadowRoot && read(node, 'nodeType') === 11
    const host = mayHaveHost && read(node as ShadowRoot, 'host')
    return host && read(host, 'shadowRoot') === node ? host : read(node, 'parentNode')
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
    if (this.roots.size <= MAX_DETACHED_ROOTS) return
    const detached = [...this.roots].filter(
      (root) => !read(root, 'isConnected') && root !== this.document,
    )
    if (detached.length <= MAX_DETACHED_ROOTS) return
    for (const root of detached.slice(0, -MAX_DETACHED_ROOTS / 2)) this.noteRemoval(root)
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
    if (this.isStale) return
    try {
      const outcome = tryEngine(() => {
        this.classes.checkTreeClasses()
        this.note(records)
        this.flush()
      })
      this.isStale = outcome instanceof Replaced
    } catch {
      // Nobody could catch an error here. The next query reads the tree anew.
      this.recover()
    }
  }

  private note(records: MutationRecord[]): void {
    const {table} = this
    for (let index = 0; index < records.length; index++) {
      const record = records[index] as MutationRecord
      const {target} = record
      if (record.type !== 'childList') {
        this.noteChange(target)
      } else if (table.idOf(target) || this.proxyOf(target as Element)) {
        const {addedNodes, removedNodes} = record
        for (let i = 0, n = removedNodes.length; i < n; i++)
          this.noteRemoval(removedNodes[i] as Node)
        for (let i = 0, n = addedNodes.length; i < n; i++) this.added.add(addedNodes[i] as Node)
        table.sheetsDirty ||= table.sheetOwners.has(target)
      }
    }
  }

  private noteChange(target: Node): void {
    const {table} = this
    const node = table.idOf(target) ? target : this.proxyOf(target as Element)
    if (!node) return
    this.changed.add(node)
    const owner = read(node, 'nodeType') === 1 ? node : read(node, 'parentNode')
    table.sheetsDirty ||= table.sheetOwners.has(owner as Node)
  }

  /** happy-dom hands out a form or a select as a proxy, but its records name the object behind. */
  private proxyOf(target: Element): Node | undefined {
    const name = read(target, 'localName')
    if (name !== 'form' && name !== 'select') return undefined
    const [attributes, parentNode] = [read(target, 'attributes'), read(target, 'parentNode')]
    if (parentNode && !this.table.idOf(parentNode)) return undefined
    const peers = Array.from<Node>(parentNode ? read(parentNode, 'childNodes') : this.roots)
    return peers.find(
      (peer) => this.table.idOf(peer) && read(peer as Element, 'attributes') === attributes,
    )
  }

  private noteRemoval(node: Node): void {
    // On happy-dom, the record of a move's arrival can come before that of its departure.
    if (!read(node, 'parentNode')) this.added.delete(node)
    const id = this.table.idOf(node)
    if (!id) return
    this.roots.delete(node)
    this.table.edits.remove(id)
  }

  private update(): void {
    const {table, added, changed} = this
    for (const root of this.roots) {
      if (root === this.document || !read(root, 'parentNode')) continue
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
        table.update(id)
        table.addShadowOf(node)
      }
      for (const node of added) table.addChild(node)
    })
    added.clear()
    changed.clear()
  }

  /** Runs what takes records or reads nodes. If that fails half-way, the tree has to be read anew. */
  private readingHost(run: () => void): void {
    const {mocksUsed} = attemptState
    this.classes.checkTreeClasses()
    try {
      run()
    } catch (error) {
      this.recover()
      throw error
    }
    if (attemptState.mocksUsed !== mocksUsed) this.isStale = true
  }

  private write(edit: () => void): void {
    this.table.partial.startBatch()
    this.readingHost(edit)
    this.flush()
  }

  private flush(): void {
    const {table} = this
    // Releasing a host removes its shadow root, which takes another round.
    while (!table.edits.isEmpty) {
      this.version++
      const freed = table.edits.sendTo(this.page)
      table.release(freed)
      if (freed.length === 0) return
      for (const node of this.changed) if (!table.idOf(node)) this.changed.delete(node)
    }
  }
}
