// The accessibility tree as nested data, from the flat list of `src/aria/outline.rs`.
import {viewOf} from '../../documents/view-of'
import type {NodeId, OutlineDetails, OutlineToken} from '../../protocol/generated'

export interface OutlineElement {
  element: HTMLElement
  role: string
  name: string
  /** Only those that are set, in the order in which they are printed. */
  states: Record<string, true | string | number>
  props: {url?: string; placeholder?: string}
  children: OutlineNode[]
}

export type OutlineNode = OutlineElement | string

/** Indentation grows with the square of the depth, and `aria-owns` can nest without end. */
const MAX_DEPTH = 4096

export interface OutlineEntry extends OutlineDetails {
  role: string
  name: string
}

/** An element opens, a text comes, or with `null` the last open element closes. */
export type OutlineLine<Entry = OutlineEntry> = Entry | string | null

type NodeLine = OutlineLine<OutlineEntry & {node: NodeId}>

const NO_DETAILS: OutlineDetails = {states: [], props: []}

function* decode(tokens: OutlineToken[]): Generator<NodeLine> {
  for (let at = 0; at < tokens.length; at++) {
    const token = tokens[at] as OutlineToken
    if (typeof token !== 'number') {
      yield token as string | null
      continue
    }
    const [role, name, next] = [tokens[++at] as string, tokens[++at] as string, tokens[at + 1]]
    const hasDetails = typeof next === 'object' && next !== null
    if (hasDetails) at++
    const {states, props} = hasDetails ? next : NO_DETAILS
    yield {node: token, role, name, states, props}
  }
}

/** Keeps no object for an element, which on a large parsed page is most of the memory. */
export function flatOutlineOf(root: Node): Iterable<NodeLine> & {isEmpty: boolean} {
  const view = viewOf(root)
  const tokens = view.request('outline', {root: view.idOf(root)})
  let depth = 0
  for (const token of tokens) {
    if (token === null) depth--
    else if (typeof token === 'number' && ++depth > MAX_DEPTH) {
      throw new RangeError(`The accessibility tree is nested more than ${MAX_DEPTH} levels deep.`)
    }
  }
  return {isEmpty: tokens.length === 0, [Symbol.iterator]: () => decode(tokens)}
}

export function outlineOf(root: Node): OutlineNode[] {
  const view = viewOf(root)
  const top: OutlineNode[] = []
  const open: OutlineElement[] = []
  for (const line of flatOutlineOf(root)) {
    const siblings = open.at(-1)?.children ?? top
    if (line === null) {
      open.pop()
    } else if (typeof line === 'string') {
      siblings.push(line)
    } else {
      const entry: OutlineElement = {
        element: view.elementOf(line.node),
        role: line.role,
        name: line.name,
        states: Object.fromEntries(line.states) as OutlineElement['states'],
        props: Object.fromEntries(line.props),
        children: [],
      }
      siblings.push(entry)
      open.push(entry)
    }
  }
  return top
}

export function flatten(node: OutlineNode): OutlineLine[] {
  if (typeof node === 'string') return [node]
  const {role, name, states, props, children} = node
  const entry = {role, name, states: Object.entries(states), props: Object.entries(props)}
  return [entry, ...children.flatMap(flatten), null]
}
