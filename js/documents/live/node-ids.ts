// Gives nodes their ids, and finds a node's id again. Putting a node in a `Map` costs a quarter of
// reading it, and most nodes are gone before anyone asks. So new ones are found by a search.
import type {NodeId} from '../../protocol/generated'

/** Hashing one node takes as long as `indexOf` takes to pass this many. */
const STEPS_PER_HASH = 500

export class NodeIds {
  /** By id. */
  readonly nodes: (Node | undefined)[] = [undefined]

  private readonly hashed = new Map<Node, NodeId>()
  /** By id. */
  private readonly isUnhashed: boolean[] = [false]
  /** Some of these may have been freed since. */
  private unhashed: NodeId[] = []
  private unhashedCount = 0
  private stepsSearched = 0
  private hasOlderUnhashed = false
  private readonly freeIds: NodeId[] = []

  idOf(node: Node | null): NodeId | undefined {
    return this.hashed.get(node as Node) ?? (this.unhashedCount > 0 ? this.search(node) : undefined)
  }

  /** The nodes that are added until the next call are all different. */
  startTree(): void {
    this.hasOlderUnhashed = this.unhashedCount > 0
  }

  /** As `idOf`, for a node of the tree that is being added. */
  olderIdOf(node: Node): NodeId | undefined {
    return this.hasOlderUnhashed ? this.idOf(node) : this.hashed.get(node)
  }

  /** `hashNow` has to be set for a node that has, or may get, a second id. */
  add(node: Node, hashNow: boolean): NodeId {
    const id = this.freeIds.pop() ?? this.nodes.length
    this.nodes[id] = node
    this.isUnhashed[id] = !hashNow
    if (hashNow) {
      this.hashAll()
      this.hashed.set(node, id)
    } else if (this.unhashed.push(id) > 2 * this.nodes.length) {
      this.hashAll()
    } else {
      this.unhashedCount++
    }
    return id
  }

  /** Returns whether the node is now without an id. It may have been given a newer one. */
  free(id: NodeId): boolean {
    const node = this.nodes[id] as Node
    this.nodes[id] = undefined
    this.freeIds.push(id)
    if (!this.isUnhashed[id]) return this.hashed.get(node) === id && this.hashed.delete(node)
    this.isUnhashed[id] = false
    if (--this.unhashedCount === 0) this.hashAll()
    return true
  }

  private search(node: Node | null): NodeId | undefined {
    const id = this.nodes.indexOf(node as Node)
    this.stepsSearched += id > 0 ? id : this.nodes.length
    if (this.stepsSearched > this.unhashedCount * STEPS_PER_HASH) this.hashAll()
    return id > 0 ? id : undefined
  }

  private hashAll(): void {
    const {unhashed, isUnhashed} = this
    for (let index = 0; index < unhashed.length; index++) {
      const id = unhashed[index] as NodeId
      if (isUnhashed[id]) this.hashed.set(this.nodes[id] as Node, id)
      isUnhashed[id] = false
    }
    if (unhashed.length > 0) this.unhashed = []
    this.unhashedCount = this.stepsSearched = 0
    this.hasOlderUnhashed = false
  }
}
