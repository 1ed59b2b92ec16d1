// Reads the host's nodes into the edit buffer, and keeps what is known of each.
import type {NodeId} from '../../protocol/generated'
import {isProxied} from '../../host/dom/find-mocks'
import {hostPrototypeOf} from '../../host/dom/host-prototype'
import type {NodeReader} from '../../host/dom/node-reader'
import {read} from '../../host/dom/originals'
import {Reach} from '../view/reach'
import type {BrokenLinks} from './broken-links'
import {EditBuffer} from './edit-buffer'
import {NodeClass, type ElementType} from './node-class'
import {NodeIds} from './node-ids'
import {DenseNodeList} from './node-list'
import {PartialElements} from './partial-elements'

/** Some hosts search the list of children for each `nextSibling`. */
const MANY_SIBLINGS = 256

const isText = (type: number) => type === 3 || type === 4

export function isMirrored(node: Node): boolean {
  const type = read(node, 'nodeType')
  return type === 1 || isText(type)
}

/** Each is inspected in a way of its own. */
export const enum NodeKind {
  /** A free id, or a root, which is inspected as a container is. */
  None,
  Element,
  CustomElement,
  Proxy,
  Text,
  /** A browser takes CDATA for text. Upstream does so only where it reads `textContent`. */
  CharacterSection,
}

function elementKind(element: Node, type: ElementType, {proto}: NodeReader): NodeKind {
  if (type.isCustom) return NodeKind.CustomElement
  return isProxied(element, proto) ? NodeKind.Proxy : NodeKind.Element
}

export class NodeTable {
  readonly edits = new EditBuffer()
  /** The `style` and `link` elements. */
  readonly sheetOwners = new Set<Node>()
  /** Set when one of those comes, goes or changes. */
  sheetsDirty = true
  /** The open shadow roots that were entered, by their hosts. */
  readonly shadowRoots = new Map<Node, ShadowRoot>()
  /** Told of each shadow root that is entered. Without it, none is. */
  onShadowRoot: ((root: ShadowRoot) => void) | undefined

  /** How many nodes have ever been added. */
  additions = 0

  /** How much is read of the elements that are added now. Tags alone take half the time. */
  reach = Reach.All
  readonly partial = new PartialElements()

  private readonly ids = new NodeIds()
  /** These three are by id. */
  readonly nodes = this.ids.nodes
  readonly kinds: NodeKind[] = [NodeKind.None]
  /** For the prototype that the node had when it was added. */
  readonly readers: (NodeReader | undefined)[] = [undefined]

  readonly elements = new DenseNodeList()
  readonly texts = new DenseNodeList()
  /** Those of the other kinds, but for roots. */
  readonly unusual = new DenseNodeList()

  private readonly readersByPrototype = new Map<unknown, NodeClass>()

  constructor(readonly brokenLinks?: BrokenLinks) {}

  /** Every id is less than this. */
  get size(): number {
    return this.nodes.length
  }

  idOf(node: Node | null): NodeId | undefined {
    return this.ids.idOf(node)
  }

  nodeOf(id: NodeId): Node {
    return this.nodes[id] as Node
  }

  readerAt(id: NodeId): NodeReader {
    return this.readers[id] as NodeReader
  }

  /** Reads a node again, or more of an element that was read in part. */
  update(id: NodeId, wanted = Reach.All): void {
    const {partial, edits} = this
    const node = this.nodeOf(id)
    const reader = this.readerAt(id)
    if (reader.nodeType !== 1) return edits.updateText(id, reader.data.call(node))
    edits.updateElement(id)
    partial.set(id, edits.describe(node, reader, partial.reachFor(wanted)))
  }

  release(freed: NodeId[]): void {
    for (let index = 0; index < freed.length; index++) {
      const id = freed[index] as NodeId
      const node = this.nodeOf(id)
      this.readers[id] = undefined
      this.listOf(this.kinds[id] as NodeKind)?.remove(id)
      this.kinds[id] = NodeKind.None
      this.partial.set(id, Reach.All)
      if (!this.ids.free(id)) continue
      this.brokenLinks?.forget(node)
      if (this.sheetOwners.delete(node)) this.sheetsDirty = true
      if (this.shadowRoots.size > 0) this.leaveShadow(node)
    }
  }

  /** Adds the shadow root that an element has been given since it was added. */
  addShadowOf(host: Node): void {
    if (!this.onShadowRoot || this.shadowRoots.has(host)) return
    const unread: NodeId[] = []
    this.ids.startTree()
    this.enterShadow(host, this.idOf(host) as NodeId, unread)
    this.addBelow(unread)
  }

  /** Adds a node and all below it. Id 0 stands for no parent, or no previous sibling. */
  addTree(root: Node, parent: NodeId, previous: NodeId): NodeId {
    const unread: NodeId[] = []
    this.ids.startTree()
    const rootId = this.add(root, parent, previous, unread)
    this.addBelow(unread)
    return rootId
  }

  private listOf(kind: NodeKind): DenseNodeList | undefined {
    if (kind === NodeKind.Element) return this.elements
    return kind === NodeKind.Text ? this.texts : kind === NodeKind.None ? undefined : this.unusual
  }

  private readerFor(node: Node): NodeClass {
    const prototype: unknown = Object.getPrototypeOf(node)
    let reader = this.readersByPrototype.get(prototype)
    if (reader) return reader
    reader = new NodeClass(hostPrototypeOf(node), node)
    this.readersByPrototype.set(prototype, reader)
    return reader
  }

  private addBelow(unread: NodeId[]): void {
    for (let id = unread.pop(); id; id = unread.pop()) {
      const node = this.nodeOf(id)
      const reader = this.readerAt(id)
      let last = 0
      let count = 0
      let child = reader.firstChild.call(node)
      // On happy-dom, the first child of a template is that of its content.
      if (
        child &&
        reader.proto.name === 'HTMLTemplateElement' &&
        read(child, 'parentNode') !== node
      )
        continue
      for (; child && count < MANY_SIBLINGS; count++) {
        const childReader = this.readerFor(child)
        last = this.add(child, id, last, unread, childReader) || last
        child = childReader.nextSibling.call(child)
      }
      if (!child) continue
      for (const other of Array.from(read(node, 'childNodes')).slice(count)) {
        last = this.add(other, id, last, unread) || last
      }
    }
  }

  private enterShadow(host: Node, hostId: NodeId, unread: NodeId[]): void {
    const root = this.onShadowRoot && read(host as Element, 'shadowRoot')
    if (!root) return
    this.edits.attachShadow(this.add(root, 0, 0, unread), hostId)
    this.shadowRoots.set(host, root)
    this.sheetsDirty = true
    this.onShadowRoot?.(root)
  }

  private leaveShadow(host: Node): void {
    const id = this.idOf(this.shadowRoots.get(host) ?? null)
    if (this.shadowRoots.delete(host)) this.sheetsDirty = true
    if (id) this.edits.remove(id)
  }

  /** Adds a new child, with the new siblings around it, so that their order is the host's. */
  addChild(node: Node): void {
    const parent = this.idOf(read(node, 'parentNode'))
    if (!parent || this.idOf(node)) return
    const run = this.newSiblingsUpTo(node)
    let previous = this.idOf(read(run[0] as Node, 'previousSibling')) ?? 0
    for (const sibling of run) previous = this.addTree(sibling, parent, previous) || previous
  }

  private newSiblingsUpTo(node: Node): Node[] {
    const run = [node]
    let other = read(node, 'previousSibling')
    for (; other && !this.idOf(other); other = read(other, 'previousSibling')) run.push(other)
    return run.reverse()
  }

  /** Returns 0 for a comment or the like, which no query reads. */
  private add(
    node: Node,
    parent: NodeId,
    previous: NodeId,
    unread: NodeId[],
    reader = this.readerFor(node),
  ): NodeId {
    const type = reader.nodeType
    if (type !== 1 && !isText(type) && type !== 9 && type !== 11) return 0
    const outdated = this.ids.olderIdOf(node)
    if (outdated) this.edits.remove(outdated)
    // A tree with broken links can list a node twice.
    const id = this.ids.add(node, Boolean(outdated ?? this.brokenLinks))
    this.additions++
    this.readers[id] = reader
    if (isText(type)) {
      this.file(id, node, type === 3 ? NodeKind.Text : NodeKind.CharacterSection, reader)
      this.edits.addText(id, parent, previous, reader.data.call(node))
      return id
    }
    unread.push(id)
    if (type !== 1) {
      this.kinds[id] = NodeKind.None
      this.edits.addRoot(id, type === 9)
      return id
    }
    this.addElement(id, node, parent, previous, reader)
    if (this.onShadowRoot) this.enterShadow(node, id, unread)
    return id
  }

  private addElement(
    id: NodeId,
    element: Node,
    parent: NodeId,
    previous: NodeId,
    reader: NodeClass,
  ): void {
    const {edits, partial} = this
    const type = reader.typeOf(element)
    this.file(id, element, elementKind(element, type, reader), reader)
    this.brokenLinks?.check(element as Element, type.tag.text, reader.proto)
    edits.addElement(id, parent, previous, type.tag)
    // The text of an input depends on its type.
    const reach = type.isInput && this.reach === Reach.Tags ? Reach.Attributes : this.reach
    partial.set(id, edits.describe(element, reader, partial.reachFor(reach), type.namespace))
    if (type.mayOwnSheet) {
      this.sheetOwners.add(element)
      this.sheetsDirty = true
    }
  }

  private file(id: NodeId, node: Node, kind: NodeKind, reader: NodeReader): void {
    this.kinds[id] = kind
    this.listOf(kind)?.add(id, node, reader.proto)
  }
}
