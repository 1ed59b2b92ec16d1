// The members of all nodes, and of those that have children.
import {VIEW} from '../view/view'
import {positionOf} from './position'
import {refusedMembers} from './refusal'
import {combine, elementAt, elementsAt, follow, staticState, read, stateOf} from './state'
import {escapeControls} from './escape-controls'

const NODE_NAMES = {3: '#text', 8: '#comment', 9: '#document', 11: '#document-fragment'}

export const isElement = (node: Node | null): node is HTMLElement => node?.nodeType === 1

/** The node and those that `link` leads to from it. */
export function* chain(start: Node | null, link: 'parent' | 'next' | 'previous'): Generator<Node> {
  for (let node = start; node; node = follow(node, link)) yield node
}

export function firstElement(nodes: Iterable<Node>): HTMLElement | null {
  for (const node of nodes) if (isElement(node)) return node
  return null
}

const childLists = new WeakMap<Node, {nodes: readonly Node[]; elements: readonly HTMLElement[]}>()

/** Kept, so that a loop over `children[i]` is not quadratic. */
function childrenOf(parent: Node) {
  let lists = childLists.get(parent)
  if (!lists) {
    const nodes = [...chain(parent.firstChild, 'next')]
    lists = {nodes: Object.freeze(nodes), elements: Object.freeze(nodes.filter(isElement))}
    childLists.set(parent, lists)
  }
  return lists
}

export function markupOf(node: Node): string {
  return read(node, staticState(node).isEmptyCopy && isElement(node) ? 'emptyHtml' : 'outerHtml')
}

export const nodeMembers = combine(refusedMembers, {
  ELEMENT_NODE: 1,
  TEXT_NODE: 3,
  COMMENT_NODE: 8,
  get [VIEW]() {
    return staticState(this).view
  },
  get nodeType() {
    return staticState(this).record.nodeType
  },
  get nodeName() {
    const {nodeType, text, namespace} = staticState(this).record
    if (nodeType !== 1 && nodeType !== 10) return NODE_NAMES[nodeType]
    return namespace === 'html' ? text.replace(/[a-z]+/g, (it) => it.toUpperCase()) : text
  },
  get nodeValue() {
    return null
  },
  get textContent() {
    return null
  },
  get ownerDocument() {
    return this.nodeType === 9 ? null : staticState(this).view.document
  },
  get isConnected() {
    return this.getRootNode({composed: true}).nodeType === 9
  },
  get parentNode() {
    return follow(this, 'parent')
  },
  get parentElement() {
    return isElement(this.parentNode) ? this.parentNode : null
  },
  get childNodes() {
    return childrenOf(this).nodes
  },
  get firstChild() {
    return follow(this, 'first')
  },
  get lastChild() {
    return childrenOf(this).nodes.at(-1) ?? null
  },
  get nextSibling() {
    return follow(this, 'next')
  },
  get previousSibling() {
    return follow(this, 'previous')
  },
  hasChildNodes() {
    return this.firstChild !== null
  },
  getRootNode({composed = false} = {}) {
    let root: Node = staticState(this).isEmptyCopy
      ? this
      : staticState(this).view.nodeOf(staticState(this).id)
    for (let next: Node | null = root; next;) {
      root = next
      next = follow(root, 'parent') ?? (composed ? follow(root, 'host') : null)
    }
    return root
  },
  contains(other: Node | null) {
    return stateOf(other) !== undefined && [...chain(other, 'parent')].includes(this)
  },
  compareDocumentPosition(other: Node) {
    return positionOf(other, this)
  },
  isEqualNode(other: Node | null) {
    return (
      other?.nodeType === this.nodeType && !!stateOf(other) && markupOf(other) === markupOf(this)
    )
  },
  cloneNode(deep = false) {
    const {view, id, record} = staticState(this)
    // Nothing can change a copy, so a deep one shares its children.
    const links = {parent: null, next: null, previous: null, first: deep ? record.first : null}
    return view.create({view, id, record: {...record, ...links}, isEmptyCopy: !deep})
  },
  // `console.log('%s', node)` calls this.
  toString() {
    return escapeControls(markupOf(this))
  },
  [Symbol.for('nodejs.util.inspect.custom')]() {
    const markup = markupOf(this)
    return escapeControls(markup.length > 1000 ? `${markup.slice(0, 1000)}…` : markup)
  },
} satisfies ThisType<Node> & Record<string | symbol, unknown>)

export const parentMembers = {
  get textContent() {
    return this.firstChild ? read(this, 'textContent') : ''
  },
  get children() {
    return childrenOf(this).elements
  },
  get childElementCount() {
    return childrenOf(this).elements.length
  },
  get firstElementChild() {
    return firstElement(chain(this.firstChild, 'next'))
  },
  get lastElementChild() {
    return childrenOf(this).elements.at(-1) ?? null
  },
  querySelector(selector: string) {
    const found = elementAt(this, read(this, 'selectFirst', {selector: String(selector)}))
    return this.firstChild ? found : null
  },
  querySelectorAll(selector: string) {
    const found = elementsAt(this, read(this, 'selectAll', {selector: String(selector)}))
    return this.firstChild ? found : []
  },
} satisfies ThisType<Node> & Record<string, unknown> as object

export const characterMembers = combine(nodeMembers, {
  get data() {
    return staticState(this).record.text
  },
  get nodeValue() {
    return staticState(this).record.text
  },
  get textContent() {
    return staticState(this).record.text
  },
})

export const doctypeMembers = combine(nodeMembers, {
  get name() {
    return staticState(this).record.text
  },
})

export const rootMembers = combine(nodeMembers, parentMembers, {
  getElementById(id: string) {
    return elementAt(this, read(this, 'byId', {id: String(id)}))
  },
})

export const fragmentMembers = combine(rootMembers, {
  get host() {
    return follow(this, 'host') ?? undefined
  },
})
