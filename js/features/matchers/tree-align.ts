// Pairs the items of a template with the nodes that were most likely meant.
import {type OutlineNode} from '../../api/snapshot/outline'
import type {Template} from './template'
import {isRoleTemplate, matchesRoleNameAndStates, matchesNode} from './tree-match'

/** An item with no node is missing, and a node with no item is extra. */
export interface Pair {
  item?: Template
  node?: OutlineNode
}

/** Past this many comparisons, a list is shown as missing in place of being aligned. */
const MAX_TABLE_CELLS = 1_000_000

/** 0 if the two cannot be paired, and otherwise about 1 for each line that matches. */
function similarity(item: Template, node: OutlineNode): number {
  if (typeof node === 'string') return isRoleTemplate(item) ? 0 : item.test(node) ? 1 : 0.1
  if (!isRoleTemplate(item)) return 0
  const isNamed = item.name?.test(node.name)
  if (item.role !== node.role && !isNamed) return 0
  const head = matchesRoleNameAndStates(item, node) ? 1 : isNamed ? 0.4 : 0.1
  return head + align(item.items, node.children).score
}

const sizeOf = (item: Template): number =>
  isRoleTemplate(item) ? item.items.reduce((sum, child) => sum + sizeOf(child), 1) : 1

/** The order-preserving pairing with the greatest similarity. */
export function align(items: Template[], nodes: OutlineNode[]): {pairs: Pair[]; score: number} {
  if (items.length === 0) return {pairs: nodes.map((node) => ({node})), score: 0}
  const fits = (item?: Template, node?: OutlineNode) =>
    item !== undefined && node !== undefined && matchesNode(item, node)
  const shorter = Math.min(items.length, nodes.length)
  let [start, end] = [0, 0]
  while (fits(items[start], nodes[start])) start++
  while (start + end < shorter && fits(items.at(-1 - end), nodes.at(-1 - end))) end++

  const middle = <T>(list: T[]) => list.slice(start, list.length - end)
  const {pairs, score} = alignByTable(middle(items), middle(nodes))
  const first = items.slice(0, start).map((item, index) => ({item, node: nodes[index]}))
  const last = items
    .slice(items.length - end)
    .map((item, index) => ({item, node: nodes.at(index - end)}))
  return {
    pairs: [...first, ...pairs, ...last],
    score: [...first, ...last].reduce((sum, {item}) => sum + sizeOf(item), score),
  }
}

function alignByTable(items: Template[], nodes: OutlineNode[]): {pairs: Pair[]; score: number} {
  if (items.length * nodes.length > MAX_TABLE_CELLS) {
    return {pairs: [...items.map((item) => ({item})), ...nodes.map((node) => ({node}))], score: 0}
  }
  // The best score for the items from `row` on and the nodes from `column` on.
  const width = nodes.length + 1
  const table = new Float64Array((items.length + 1) * width)
  const isPaired = new Uint8Array(table.length)
  const best = (row: number, column: number) => table[row * width + column] ?? 0
  for (let row = items.length - 1; row >= 0; row--) {
    for (let column = nodes.length - 1; column >= 0; column--) {
      const own = similarity(items[row] as Template, nodes[column] as OutlineNode)
      const paired = own && own + best(row + 1, column + 1)
      const apart = Math.max(best(row + 1, column), best(row, column + 1))
      table[row * width + column] = Math.max(paired, apart)
      isPaired[row * width + column] = Number(own > 0 && paired >= apart)
    }
  }

  const pairs: Pair[] = []
  for (let row = 0, column = 0; row < items.length || column < nodes.length;) {
    if (isPaired[row * width + column]) pairs.push({item: items[row++], node: nodes[column++]})
    else if (row < items.length && best(row + 1, column) >= best(row, column)) {
      pairs.push({item: items[row++]})
    } else pairs.push({node: nodes[column++]})
  }
  return {pairs, score: best(0, 0)}
}
