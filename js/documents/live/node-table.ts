// Gives the host's nodes their ids, and writes them into the edit buffer.
import type {NodeId} from '../../protocol/generated'
import {isProxied} from '../../host/dom/find-mocks'
import {hostPrototypeOf, type HostPrototype} from '../../host/dom/host-prototype'
import {read} from '../../host/dom/originals'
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

  /** These three are by id. */
  readonly nodes: (Node | undefined)[] = [undefined]
  readonly kinds: NodeKind[] = [NodeKind.None]
  readonly protos: (HostPrototype | undefined)[] = [undefined]

  readonly elements = new DenseNodeList()
  readonly texts = new DenseNodeList()
  /** Those of the other kinds, but for roots. */
  readonly unusual = new DenseNodeList()

  private readonly ids = new Map<Node, NodeId>()
  private readonly freeIds: NodeId[] = []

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

  /** As it was when the node was added. */
  protoAt(id: NodeId): HostPrototype {
    return this.protos[id] as HostPrototype
  }

  release(freed: NodeId[]): void {
    for (const id of freed) {
      const node = this.nodeOf(id)
      this.nodes[id] = this.protos[id] = undefined
      this.listOf(this.kinds[id] as NodeKind)?.remove(id)
      this.kinds[id] = NodeKind.None
      this.freeIds.push(id)
      if (this.ids.get(node) !== id) continue
      this.ids.delete(node)
      this.brokenLinks?.forget(node)
      if (this.sheetOwners.delete(node)) this.sheetsDirty = true
      if (this.shadowRoots.size > 0) this.leaveShadow(node)
    }
  }

  /** Adds the shadow root that an element has been given since it was added. */
  addShadowOf(host: Node): void {
    const unread: Node[] = []
    if (!this.shadowRoots.has(host)) this.enterShadow(host, unread)
    this.addBelow(unread)
  }

  /** Adds a node and all below it. Id 0 stands for no parent, or no previous sibling. */
  addTree(root: Node, parent: NodeId, previous: NodeId): NodeId {
    const unread: Node[] = []
    const rootId = this.add(root, parent, previous, unread)
    this.addBelow(unread)
    return rootId
  }

  private listOf(kind: NodeKind): DenseNodeList | undefined {
    if (kind === NodeKind.Element) return this.elements
    return kind === NodeKind.Text ? this.texts : kind === NodeKind.None ? undefined : this.unusual
  }

  private addBelow(unread: Node[]): void {
    for (let node = unread.pop(); node; node = unread.pop()) {
      const id = this.ids.get(node) as NodeId
      let last = 0
      let count = 0
      const proto = this.protoAt(id)
      let child: Node | null = read(node, 'firstChild', proto)
      // On happy-dom, the first child of a template is that of its content.
      if (child && proto.name === 'HTMLTemplateElement' && read(child, 'parentNode') !== node)
        continue
      for (; child && count < MANY_SIBLINGS; count++) {
        const childProto = hostPrototypeOf(child)
        last = this.add(child, id, last, unread, childProto) || last
        child = read(child, 'nextSibling', childProto)
      }
      if (!child) continue
      for (const other of Array.from(read(node, 'childNodes', proto)).slice(count)) {
        last = this.add(other, id, last, unread) || last
      }
    }
  }

  private enterShadow(host: Node, unread: Node[]): void {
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
    unread: Node[],
    proto = hostPrototypeOf(node),
  ): NodeId {
    const type = read(node, 'nodeType', proto)
    if (type !== 1 && !isText(type) && type !== 9 && type !== 11) return 0
    const outdated = this.ids.get(node)
    if (outdated) this.edits.remove(outdated)
    const id = this.freeIds.pop() ?? this.nodes.length
    this.additions++
    this.nodes[id] = node
    this.ids.set(node, id)
    this.protos[id] = proto
    if (isText(type)) {
      const kind = (this.kinds[id] = type === 3 ? NodeKind.Text : NodeKind.CharacterSection)
      this.listOf(kind)?.add(id, node, proto)
      this.edits.addText(id, parent, previous, read(node as Text, 'data', proto))
      return id
    }
    unread.push(node)
    if (type === 1) {
      const name = read(node as Element, 'localName', proto)
      const kind = (this.kinds[id] = elementKind(node, name, proto))
      this.listOf(kind)?.add(id, node, proto)
      this.brokenLinks?.check(node as Element, name, proto)
      this.edits.addElement(id, parent, previous, name)
      this.edits.describe(node as Element, proto)
      if (name === 'style' || name === 'link') {
        this.sheetOwners.add(node)
        this.sheetsDirty = true
      }
      this.enterShadow(node, unread)
    } else {
      this.kinds[id] = NodeKind.None
      this.edits.addRoot(id, type === 9)
    }
    return id
  }
}
