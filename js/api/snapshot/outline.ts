// The accessibility tree as nested data, from the flat list of `src/aria/outline.rs`.
import {viewOf} from '../../documents/view-of'
import type {OutlineEntry} from '../../protocol/generated'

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

/**
 * The format has one kind of space, and no zero-width spaces or soft hyphens. A text that is
 * already plain is not copied.
 */
const plain = (text: string) =>
  text
    .replace(/[\u200b\u00ad]/g, '')
    .replace(/\s{2,}|[^\S ]/g, ' ')
    .trim()

/** An element opens, a text comes, or with `null` the last open element closes. */
export type FlatOutline = (Omit<OutlineEntry, 'node'> | string | null)[]

/** Makes no object for an element, which on a large parsed page is most of the memory. */
export function flatOutlineOf(root: Node): (OutlineEntry | string | null)[] {
  const view = viewOf(root)
  const lines = view.request('outline', {root: view.idOf(root)})
  let [length, depth] = [0, 0]
  for (const line of lines) {
    if (line === null) {
      depth--
      const [entry, text] = [lines[length - 2], lines[length - 1]]
      if (typeof entry === 'object' && entry !== null && entry.name === text) length--
      lines[length++] = null
    } else if (typeof line === 'string') {
      const text = plain(line)
      if (text) lines[length++] = text
    } else {
      line.name = plain(line.name)
      lines[length++] = line
      if (++depth > MAX_DEPTH) {
        throw new RangeError(`The accessibility tree is nested more than ${MAX_DEPTH} levels deep.`)
      }
    }
  }
  lines.length = length
  return lines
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
        states: Object.fromEntries(line.states ?? []) as OutlineElement['states'],
        props: Object.fromEntries(line.props ?? []),
        children: [],
      }
      siblings.push(entry)
      open.push(entry)
    }
  }
  return top
}

export function flatten(node: OutlineNode): FlatOutline {
  if (typeof node === 'string') return [node]
  const {role, name, states, props, children} = node
  const entry = {role, name, states: Object.entries(states), props: Object.entries(props)}
  return [entry, ...children.flatMap(flatten), null]
}
