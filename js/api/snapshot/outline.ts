// The accessibility tree as nested data, from the flat list of `src/aria/outline.rs`.
import {viewOf} from '../../documents/view-of'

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

/** The format has one kind of space, and no zero-width spaces or soft hyphens. */
const plain = (text: string) =>
  text
    .replace(/[\u200b\u00ad]/g, '')
    .replace(/\s+/g, ' ')
    .trim()

export function outlineOf(root: Node): OutlineNode[] {
  const view = viewOf(root)
  const top: OutlineNode[] = []
  const open: OutlineElement[] = []
  for (const line of view.request('outline', {root: view.idOf(root)})) {
    const siblings = open.at(-1)?.children ?? top
    if (line === null) {
      const {name} = open.pop() as OutlineElement
      if (siblings.length === 1 && siblings[0] === name) siblings.pop()
    } else if (typeof line === 'string') {
      const text = plain(line)
      if (text) siblings.push(text)
    } else {
      const entry: OutlineElement = {
        element: view.elementOf(line.node),
        role: line.role,
        name: plain(line.name),
        states: Object.fromEntries(line.states) as OutlineElement['states'],
        props: Object.fromEntries(line.props),
        children: [],
      }
      siblings.push(entry)
      if (open.push(entry) > MAX_DEPTH) {
        throw new RangeError(`The accessibility tree is nested more than ${MAX_DEPTH} levels deep.`)
      }
    }
  }
  return top
}
