// A mirror takes as long to start as the host takes to search several hundred nodes for a text. So
// the host searches a document that has none, until its searches add up to that.
import {originalOf} from '../../host/dom/originals'

const MAX_NODES_SEARCHED = 500

const nodesSearched = new WeakMap<Document, number>()

/** `Infinity` past `limit`. A document's getters are those of `Node`, which serve every kind. */
function countNodes(document: Document, container: Node, limit: number): number {
  const firstChild = originalOf(document, 'firstChild')
  const nextSibling = originalOf(document, 'nextSibling')
  if (!firstChild || !nextSibling) return Infinity
  const nodes: unknown[] = [container]
  try {
    for (let index = 0; index < nodes.length; index++) {
      for (let child = firstChild.call(nodes[index]); child; child = nextSibling.call(child)) {
        if (nodes.push(child) > limit) return Infinity
      }
    }
  } catch {
    // The container only stands in for a node.
    return Infinity
  }
  return nodes.length
}

/** Whether to leave one more search of this container to the host. */
export function spendHostSearch(document: Document, container: Node): boolean {
  const searched = nodesSearched.get(document) ?? 0
  const total = searched + countNodes(document, container, MAX_NODES_SEARCHED - searched)
  nodesSearched.set(document, total)
  return total <= MAX_NODES_SEARCHED
}
