// Inspects the mirror's nodes for members that a test has replaced. Nothing tells us when a test
// defines a property, so this runs for each query, and its loops are kept tight.
import type {NodeId} from '../../protocol/generated'
import {attemptState, reportReplaced} from '../../host/dom/try-engine'
import {
  CDATA,
  checkForMocks,
  replacedAmong,
  replacedOn,
  replacedOnProxy,
} from '../../host/dom/find-mocks'
import {hostPrototypeOf, type HostPrototype} from '../../host/dom/host-prototype'
import {ELEMENT, TEXT, type Scan, type Watchlist} from '../../host/dom/members'
import {read} from '../../host/dom/originals'
import {NodeKind, type NodeTable} from './node-table'
import type {DenseNodeList} from './node-list'

/** Gives the container's nodes, or none if they are more than `limit`. */
type Lister = (limit: number) => NodeId[]

const FEW_NODES = 200

export class MockScanner {
  /** By id, the epoch in which the node was last inspected in full. */
  private readonly checkedInEpoch: number[] = []
  /** The last listing. A removal leaves it with ids that are free, which does no harm. */
  private listed: {root?: NodeId; additions: number; ids: NodeId[]} | undefined

  constructor(private readonly table: NodeTable) {}

  /** For the nodes that an answer was read from. */
  checkNodes(ids: readonly NodeId[]): void {
    const {checkedInEpoch} = this
    const {nodes, kinds, readers} = this.table
    const {epoch} = attemptState
    while (checkedInEpoch.length < nodes.length) checkedInEpoch.push(0)
    for (let index = 0; index < ids.length; index++) {
      const id = ids[index] as NodeId
      if (checkedInEpoch[id] === epoch) continue
      const node = nodes[id] as Node
      const proto = readers[id]?.proto as HostPrototype
      let replaced
      if (kinds[id] === NodeKind.Element) {
        const isSame = Object.getPrototypeOf(node) === proto.prototype
        replaced = replacedOn(node, ELEMENT, isSame ? proto : hostPrototypeOf(node))
      } else if (kinds[id] === NodeKind.Text) {
        replaced = replacedAmong(node, TEXT, proto)
      } else {
        checkForMocks(node)
      }
      if (replaced) reportReplaced(replaced)
      checkedInEpoch[id] = epoch
    }
  }

  /** Looks at a few members of each node in the container. */
  scan(container: Node, scan: Scan, list: Lister): void {
    const ids = this.idsIn(container, list) ?? this.suspects(scan)
    const {kinds} = this.table
    for (let index = 0; index < ids.length; index++) {
      const id = ids[index] as NodeId
      if (kinds[id] === NodeKind.None) continue
      const replaced = this.replacedAt(id, scan)
      if (replaced && this.mayHold(container, id)) return reportReplaced(replaced)
    }
  }

  /** Of all the mirror's nodes, the few that need a closer look. */
  private suspects({elements, texts}: Scan): NodeId[] {
    const {table} = this
    const suspects = table.unusual.ids.slice()
    addSuspects(suspects, table.elements, elements)
    if (texts) addSuspects(suspects, table.texts, texts)
    return suspects
  }

  /** `undefined` where trying every node costs less than listing the container's. */
  private idsIn(container: Node, list: Lister): readonly NodeId[] | undefined {
    const {table} = this
    if (table.size < FEW_NODES || read(container as Element, 'localName') === 'body')
      return undefined
    const root = table.idOf(container)
    if (this.listed?.root !== root || this.listed?.additions !== table.additions) {
      this.listed = {root, additions: table.additions, ids: list(table.size >> 2)}
    }
    return this.listed.ids.length > 0 ? this.listed.ids : undefined
  }

  private replacedAt(id: NodeId, {elements, texts}: Scan): string | undefined {
    const {table} = this
    const node = table.nodeOf(id)
    const {proto} = table.readerAt(id)
    switch (table.kinds[id]) {
      case NodeKind.Element:
        return replacedAmong(node, elements, proto)
      case NodeKind.Text:
        return texts && replacedAmong(node, texts, proto)
      case NodeKind.CustomElement:
        // It gets another prototype when it is upgraded.
        return replacedAmong(node, elements, hostPrototypeOf(node))
      case NodeKind.Proxy:
        return replacedOnProxy(node, elements, proto)
      default:
        return CDATA
    }
  }

  /** On happy-dom, a parent can be the object behind a form's proxy, which we do not know. */
  private mayHold(container: Node, id: NodeId): boolean {
    let node: Node | null = this.table.nodeOf(id)
    while (node && node !== container && this.table.idOf(node)) node = read(node, 'parentNode')
    return node !== null
  }
}

function addSuspects(
  suspects: NodeId[],
  {nodes, ids, protos}: DenseNodeList,
  list: Watchlist,
): void {
  for (let index = 0; index < protos.length; index++) {
    if (!protos[index]?.replacedAmong(list)) continue
    for (const id of ids) suspects.push(id)
    return
  }
  // `Object.hasOwn` only passes the call on to this one, and that shows in such a loop.
  const {hasOwnProperty} = Object.prototype
  const {length} = nodes
  for (const name of list.names) {
    for (let index = 0; index < length; index++) {
      if (hasOwnProperty.call(nodes[index], name)) suspects.push(ids[index] as NodeId)
    }
  }
}
