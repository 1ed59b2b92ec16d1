// Gives the host's nodes their ids, and writes them into the edit buffer.
import type {NodeId} from '../../protocol/generated'
import {isProxied} from '../../host/dom/find-mocks'
import {hostPrototypeOf, type HostPrototype} from '../../host/dom/host-prototype'
import {NodeReader} from '../../host/dom/node-reader'
import {read} from '../../host/dom/originals'
import {Reach} from '../view/reach'
import type {BrokenLinks} from './broken-links'
import {EditBuffer} from './edit-buffer'
import {DenseNodeList} from './node-list'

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

function elementKind(element: Node, name: string, proto: HostPrototype): NodeKind {
  if (name.includes('-')) return NodeKind.CustomElement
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
  /** The least that may have been read of any element. */
  leastReach = Reach.All

  /** These three are by id. */
  readonly nodes: (Node | undefined)[] = [undefined]
  readonly kinds: NodeKind[] = [NodeKind.None]
  /** For the prototype that the node had when it was added. */
  readonly readers: (NodeReader | undefined)[] = [undefined]

  readonly elements = new DenseNodeList()
  readonly texts = new DenseNodeList()
  /** Those of the other kinds, but for roots. */
  readonly unusual = new DenseNodeList()

  private readonly ids = new Map<Node, NodeId>()
  private readonly freeIds: NodeId[] = []
  private readonly readersByPrototype = new Map<unknown, NodeReader>()
  /** The elements that were read in part. Some ids may have been freed since, or given to others. */
  private partlyRead: NodeId[] = []

  constructor(readonly brokenLinks?: BrokenLinks) {}

  /** Every id is less than this. */
  get size(): number {
    return this.nodes.length
  }

  idOf(node: Node | null): NodeId | undefined {
    return this.ids.get(node as Node)
  }

  nodeOf(id: NodeId): Node {
    return this.nodes[id] as Node
  }

  readerAt(id: NodeId): NodeReader {
    return this.readers[id] as NodeReader
  }

  /** Reads the rest of each element that was read in part. */
  completeElements(): void {
    const {partlyRead, readers} = this
    this.partlyRead = []
    this.leastReach = Reach.All
    for (let index = 0; index < partlyRead.length; index++) {
      const id = partlyRead[index] as NodeId
      const reader = readers[id]
      if (reader?.nodeType === 1) this.edits.update(id, this.nodeOf(id), reader)
    }
  }

  release(freed: NodeId[]): void {
    for (let index = 0; index < freed.length; index++) {
      const id = freed[index] as NodeId
      const node = this.nodeOf(id)
      this.nodes[id] = this.readers[id] = undefined
      this.listOf(this.kinds[id] as NodeKind)?.remove(id)
      this.kinds[id] = NodeKind.None
      this.freeIds.push(id)
      if (this.ids.get(node) !== id) continue
      this.ids.delete(node)
      this.brokenLinks?.forget(node)
      if (this.sheetOwners.delete(node)) this.sheetsDirty = true
      if (this.shadowRoots.size > 0) this.leaveShadow(node)
    }
    if (this.partlyRead.length > 2 * this.size) this.partlyRead = [...new Set(this.partlyRead)]
  }

  /** Adds the shadow root that an element has been given since it was added. */
  addShadowOf(host: Node): void {
    const unread: NodeId[] = []
    if (!this.shadowRoots.has(host)) this.enterShadow(host, unread)
    this.addBelow(unread)
  }

  /** Adds a node and all below it. Id 0 stands for no parent, or no previous sibling. */
  addTree(root: Node, parent: NodeId, previous: NodeId): NodeId {
    const unread: NodeId[] = []
    const rootId = this.add(root, parent, previous, unread)
    this.addBelow(unread)
    return rootId
  }

  private listOf(kind: NodeKind): DenseNodeList | undefined {
    if (kind === NodeKind.Element) return this.elements
    return kind === NodeKind.Text ? this.texts : kind === NodeKind.None ? undefined : this.unusual
  }

  private readerFor(node: Node): NodeReader {
    const prototype: unknown = Object.getPrototypeOf(node)
    let reader = this.readersByPrototype.get(prototype)
    if (reader) return reader
    reader = new NodeReader(hostPrototypeOf(node), node)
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

  private enterShadow(host: Node, unread: NodeId[]): void {
    const root = this.onShadowRoot && read(host as Element, 'shadowRoot')
    if (!root) return
    this.edits.attachShadow(this.add(root, 0, 0, unread), this.ids.get(host) as NodeId)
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
    if (!parent || this.ids.has(node)) return
    const run = this.newSiblingsUpTo(node)
    let previous = this.idOf(read(run[0] as Node, 'previousSibling')) ?? 0
    for (const sibling of run) previous = this.addTree(sibling, parent, previous) || previous
  }

  private newSiblingsUpTo(node: Node): Node[] {
    const run = [node]
    let other = read(node, 'previousSibling')
    for (; other && !this.ids.has(other); other = read(other, 'previousSibling')) run.push(other)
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
    const outdated = this.ids.get(node)
    if (outdated) this.edits.remove(outdated)
    const id = this.freeIds.pop() ?? this.nodes.length
    this.additions++
    this.nodes[id] = node
    this.ids.set(node, id)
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
    const name = reader.localName.call(node)
    this.file(id, node, elementKind(node, name, reader.proto), reader)
    this.brokenLinks?.check(node as Element, name, reader.proto)
    this.edits.addElement(id, parent, previous, name)
    // The text of an input depends on its type.
    const reach = name === 'input' ? Reach.All : this.reach
    this.edits.describe(node, reader, reach)
    if (reach !== Reach.All) {
      this.partlyRead.push(id)
      if (reach < this.leastReach) this.leastReach = reach
    }
    if (name === 'style' || name === 'link') {
      this.sheetOwners.add(node)
      this.sheetsDirty = true
    }
    if (this.onShadowRoot) this.enterShadow(node, unread)
    return id
  }

  private file(id: NodeId, node: Node, kind: NodeKind, reader: NodeReader): void {
    this.kinds[id] = kind
    this.listOf(kind)?.add(id, node, reader.proto)
  }
}
