// Carries a page from Chromium to a host, node by node: markup would lose live state, inserted
// rules, and trees that the parser repairs.

export const INDEX = 'data-conformance-index'

interface ElementCopy {
  namespace: string | null
  tag: string
  attributes: [string, string][]
  live: Record<string, unknown>
  children: NodeCopy[]
  shadow?: NodeCopy[]
}

type NodeCopy = ElementCopy | string

/** Runs in Chromium. Numbers the elements in the attribute `index`, and returns JSON. */
export function copyPage(index: string): string {
  let count = 0
  const copyAll = (parent: Node): NodeCopy[] =>
    Array.from(parent.childNodes).flatMap((node): NodeCopy[] => {
      if (node instanceof Element) return [copy(node)]
      return node instanceof Text ? [node.data] : []
    })
  function copy(element: Element): ElementCopy {
    element.setAttribute(index, String(count++))
    const live: ElementCopy['live'] = {}
    if (element instanceof HTMLOptionElement) live.selected = element.selected
    if (element instanceof HTMLTextAreaElement) live.value = element.value
    if (element instanceof HTMLInputElement) {
      Object.assign(live, {checked: element.checked, indeterminate: element.indeterminate})
      if (!['checkbox', 'radio', 'file'].includes(element.type)) live.value = element.value
      if (live.value === element.defaultValue) delete live.value
    }
    const inserted = element instanceof HTMLStyleElement && !element.textContent && element.sheet
    return {
      namespace: element.namespaceURI,
      tag: element.localName,
      attributes: Array.from(element.attributes, ({name, value}) => [name, value]),
      live,
      children: inserted ? Array.from(inserted.cssRules, (rule) => rule.cssText) : copyAll(element),
      shadow: element.shadowRoot ? copyAll(element.shadowRoot) : undefined,
    }
  }
  return JSON.stringify(copy(document.documentElement))
}

/** Returns the new elements, in the order of their numbers. */
export function pastePage(json: string, document: Document): Element[] {
  const elements: Element[] = []
  const states: [Element, object][] = []
  function paste(copy: NodeCopy): Node {
    if (typeof copy === 'string') return document.createTextNode(copy)
    const element = document.createElementNS(copy.namespace, copy.tag)
    elements.push(element)
    states.push([element, copy.live])
    for (const [name, value] of copy.attributes) {
      if (name !== INDEX) element.setAttribute(name, value)
    }
    element.append(...copy.children.map(paste))
    if (copy.shadow) element.attachShadow({mode: 'open'}).append(...copy.shadow.map(paste))
    return element
  }
  document.documentElement.replaceWith(paste(JSON.parse(json)))
  for (const [element, live] of states) Object.assign(element, live)
  return elements
}
