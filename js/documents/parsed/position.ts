// `compareDocumentPosition` for static nodes.

const [DISCONNECTED, PRECEDING, FOLLOWING, CONTAINS, CONTAINED_BY, IMPLEMENTATION_SPECIFIC] = [
  1, 2, 4, 8, 16, 32,
] as const

/** The DOM wants trees in an order that is arbitrary but lasts. */
const ranks = new WeakMap<Node, number>()
let ranked = 0

function rankOf(root: Node): number {
  if (!ranks.has(root)) ranks.set(root, ranked++)
  return ranks.get(root) as number
}

const indexes = new WeakMap<Node, number>()

/** All the siblings are numbered at once, so that sorting them is not quadratic. */
function indexOf(child: Node): number {
  if (!indexes.has(child)) child.parentNode?.childNodes.forEach((it, at) => indexes.set(it, at))
  return indexes.get(child) as number
}

function pathTo(node: Node): Node[] {
  const path = []
  for (let next: Node | null = node; next; next = next.parentNode) path.push(next)
  return path.reverse()
}

export function positionOf(other: Node, node: Node): number {
  if (typeof other?.nodeType !== 'number') {
    throw new TypeError('compareDocumentPosition expected a node.')
  }
  if (other === node) return 0
  const [ours, theirs] = [pathTo(node), pathTo(other)]
  if (ours[0] !== theirs[0]) {
    const follows = rankOf(ours[0] as Node) < rankOf(theirs[0] as Node)
    return DISCONNECTED | IMPLEMENTATION_SPECIFIC | (follows ? FOLLOWING : PRECEDING)
  }
  const fork = ours.findIndex((ancestor, depth) => ancestor !== theirs[depth])
  if (fork < 0) return CONTAINED_BY | FOLLOWING
  if (fork === theirs.length) return CONTAINS | PRECEDING
  return indexOf(ours[fork] as Node) < indexOf(theirs[fork] as Node) ? FOLLOWING : PRECEDING
}
