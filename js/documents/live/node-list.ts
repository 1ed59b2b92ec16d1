import type {HostPrototype} from '../../host/dom/host-prototype'
import type {NodeId} from '../../protocol/generated'

/** Some of a mirror's nodes, in no order and with no gaps, so that a loop over them is quick. */
export class DenseNodeList {
  readonly nodes: Node[] = []
  readonly ids: NodeId[] = []
  /** Of every node that has ever been in the list. */
  readonly protos: HostPrototype[] = []

  private readonly indexById: number[] = []

  add(id: NodeId, node: Node, proto: HostPrototype): void {
    const {indexById, ids} = this
    while (indexById.length < id) indexById.push(0)
    indexById[id] = ids.length
    ids.push(id)
    this.nodes.push(node)
    if (!this.protos.includes(proto)) this.protos.push(proto)
  }

  /** The last node takes the place of the one that goes. */
  remove(id: NodeId): void {
    const index = this.indexById[id] as number
    const lastId = this.ids.pop() as NodeId
    const lastNode = this.nodes.pop() as Node
    if (lastId === id) return
    this.ids[index] = lastId
    this.nodes[index] = lastNode
    this.indexById[lastId] = index
  }
}
