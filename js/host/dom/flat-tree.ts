// The tree as it is drawn. Slots go by name, since happy-dom and parsed pages have no `assignedSlot`.

const slotNameOf = (node: Node) => (node as Element).getAttribute?.('slot') ?? ''
const nameOf = (slot: Element) => slot.getAttribute('name') ?? ''

function slotOf(element: Element): Element | undefined {
  const slots = Array.from(element.parentElement?.shadowRoot?.querySelectorAll('slot') ?? [])
  return slots.find((slot) => nameOf(slot) === slotNameOf(element))
}

/** The element and those that it is drawn inside, innermost first. */
export function flatLineage(element: Element): Element[] {
  const elements = []
  for (let node: Element | undefined = element; node;) {
    elements.push(node)
    node = slotOf(node) ?? node.parentElement ?? (node.parentNode as ShadowRoot | null)?.host
  }
  return elements
}

/** Whether this is a slot that shows its host's nodes in place of its own. */
export function isFilledSlot(element: Element): boolean {
  const host = element.localName === 'slot' && (element.getRootNode() as ShadowRoot).host
  const fills = (node: Node) => node.nodeType !== 8 && slotNameOf(node) === nameOf(element)
  return Boolean(host && Array.from(host.childNodes ?? []).some(fills))
}
