// Walks that cross shadow boundaries.

export const isElement = (value: unknown): value is HTMLElement =>
  typeof value === 'object' && (value as Node | null)?.nodeType === 1

export const isDialog = (element: Element): element is HTMLDialogElement =>
  element.localName === 'dialog'

const shadowRoots = new WeakMap<Element, ShadowRoot>()

export const noteShadowRoot = (root: ShadowRoot): void => void shadowRoots.set(root.host, root)

/** Even a closed one. */
export const shadowRootOf = (element: Element): ShadowRoot | null =>
  element.shadowRoot ?? shadowRoots.get(element) ?? null

const hostOf = (node: Node) => (node.nodeType === 11 ? (node as ShadowRoot).host : undefined)

/** The node and all that is above it, shadow roots and their hosts included. */
export function shadowIncludingAncestors(node: Node): Node[] {
  const ancestors = []
  for (let each: Node | undefined = node; each; each = each.parentNode ?? hostOf(each)) {
    ancestors.push(each)
  }
  return ancestors
}

/** happy-dom has no `assignedSlot`. */
function slotOf(element: Element): Element | undefined {
  const root = element.parentElement && shadowRootOf(element.parentElement)
  const slots = root?.querySelectorAll('slot') ?? []
  return Array.from(slots).find((slot) => slot.assignedNodes().includes(element))
}

function flatParent(element: Element): Element | undefined {
  const {parentNode} = element
  if (isElement(parentNode)) return slotOf(element) ?? parentNode
  return parentNode ? hostOf(parentNode) : undefined
}

/** The element and those that it is rendered in, nearest first. */
export function flatAncestors(element: Element | null | undefined): Element[] {
  const ancestors = []
  for (let each = element; each; each = flatParent(each)) ancestors.push(each)
  return ancestors
}

function flatChildren(element: Element): Element[] {
  const assigned = element.localName === 'slot' && (element as HTMLSlotElement).assignedElements()
  if (assigned && assigned.length > 0) return assigned
  return Array.from((shadowRootOf(element) ?? element).children)
}

export const flatDescendants = (element: Element): Element[] =>
  flatChildren(element).flatMap((child) => [child, ...flatDescendants(child)])
