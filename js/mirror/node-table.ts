// Gives the host's nodes their ids, and writes them into the edit buffer.
import type {NodeId} from '../engine/requests'
import {EditBuffer} from './edit-buffer'

/** Some hosts search the list of children for each `nextSibling`. */
const MANY_SIBLINGS = 256

export const isMirrored = (node: Node): boolean => node.nodeType === 1 || node.nodeType === 3

export class NodeTable {
  readonly edits = new EditBuffer()
  /** The `style` and `link` elements. */
  readonly sheetOwners = new Set<Node>()
  /** Set when one of those comes, goes or changes. */
  sheetsTouched = true
  /** The open shadow roots that were entered, by their hosts. */
  readonly shadowRoots = new Map<Node, ShadowRoot>()
  /** Told of each shadow root that is entered. Without it, none is. */
  onShadowRoot: ((root: ShadowRoot) => void) | undefined

  private readonly ids = new Map<Node, NodeId>()
  private readonly nodes: (Node | undefined)[] = [undefined]
  private readonly freeIds: NodeId[] = []

  idOf(node: Node | null): NodeId | undefined {
    return this.ids.get(node as Node)
  }

  nodeOf(id: NodeId): Node {
    return this.nodes[id] as Node
  }

  release(freed: NodeId[]): void {
    for (const id of freed) {
      const node = this.nodeOf(id)
      this.nodes[id] = undefined
      this.freeIds.push(id)
      if (this.ids.get(node) !== id) continue
      this.ids.delete(node)
      if (this.sheetOwners.delete(node)) this.sheetsTouched = true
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

  private addBelow(unread: Node[]): void {
    for (let node = unread.pop(); node; node = unread.pop()) {
      const id = this.ids.get(node) as NodeId
      let last = 0
      let count = 0
      let child = node.firstChild
      // On happy-dom, the first child of a template is that of its content.
      if (child && (node as Element).localName === 'template' && child.parentNode !== node) continue
      for (; child && count < MANY_SIBLINGS; child = child.nextSibling, count++) {
        last = this.add(child, id, last, unread) || last
      }
      if (!child) continue
      for (const other of Array.from(node.childNodes).slice(count)) {
        last = this.add(other, id, last, unread) || last
      }
    }
  }

  private enterShadow(host: Node, unread: Node[]): void {
    const root = this.onShadowRoot && (host as Element).shadowRoot
    if (!root) return
    this.edits.attachShadow(this.add(root, 0, 0, unread), this.ids.get(host) as NodeId)
    this.shadowRoots.set(host, root)
    this.sheetsTouched = true
    this.onShadowRoot?.(root)
  }

  private leaveShadow(host: Node): void {
    const id = this.idOf(this.shadowRoots.get(host) ?? null)
    if (this.shadowRoots.delete(host)) this.sheetsTouched = true
    if (id) this.edits.remove(id)
  }

  /** Adds a new child, with the new siblings around it, so that their order is the host's. */
  addChild(node: Node): void {
    const parent = this.idOf(node.parentNode)
    if (!parent || this.ids.has(node)) return
    const run = this.newSiblingsUpTo(node)
    let previous = this.idOf(run[0]?.previousSibling ?? null) ?? 0
    for (const sibling of run) previous = this.addTree(sibling, parent, previous) || previous
  }

  private newSiblingsUpTo(node: Node): Node[] {
    const run = [node]
    let other = node.previousSibling
    for (; other && !this.ids.has(other); other = other.previousSibling) run.push(other)
    return run.reverse()
  }

  /** Returns 0 for a comment or the like, which no query reads. */
  private add(node: Node, parent: NodeId, previous: NodeId, unread: Node[]): NodeId {
    const type = node.nodeType
    if (type !== 1 && type !== 3 && type !== 9 && type !== 11) return 0
    const outdated = this.ids.get(node)
    if (outdated) this.edits.remove(outdated)
    const id = this.freeIds.pop() ?? this.nodes.length
    this.nodes[id] = node
    this.ids.set(node, id)
    if (type === 3) {
      this.edits.addText(id, parent, previous, node as Text)
      return id
    }
    unread.push(node)
    if (type === 1) {
      const name = (node as Element).localName
      this.edits.addElement(id, parent, previous, name, node as Element)
      if (name === 'style' || name === 'link') {
        this.sheetOwners.add(node)
        this.sheetsTouched = true
      }
      this.enterShadow(node, unread)
    } else {
      this.edits.addRoot(id, type === 9)
    }
    return id
  }
}
