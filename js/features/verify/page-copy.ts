// A page as a flat list of items, and copies of it that leave items out.
import {documentOf} from './host-state'

/** An element, a text node, an attribute or a top-level rule. */
export type PageItem = Node | CSSRule

/** These would run or load something. Style sheets are copied separately, rule by rule. */
const LEFT_OUT = new Set(['script', 'style', 'link', 'iframe', 'frame', 'object', 'embed'])
const [ELEMENT_NODE, TEXT_NODE, DOCUMENT_NODE] = [1, 3, 9]

export const isElement = (item: PageItem): item is Element =>
  (item as Node).nodeType === ELEMENT_NODE
export const isRule = (item: PageItem): item is CSSRule => 'cssText' in item

/** Shows live state as attributes, so that it is in the printed HTML. */
function copyState(source: Element, copy: Element): void {
  const {value, checked, selected} = source as HTMLInputElement & HTMLOptionElement
  if (source.localName === 'option') copy.toggleAttribute('selected', Boolean(selected))
  if (source.localName === 'textarea' && value !== source.textContent) copy.textContent = value
  if (source.localName !== 'input') return
  copy.toggleAttribute('checked', Boolean(checked))
  if (value !== (copy as HTMLInputElement).value) copy.setAttribute('value', value)
}

export class PageCopier {
  /** Parents come before their attributes and children; the rules come last. */
  readonly items: PageItem[] = []
  readonly #anchor: Node
  readonly #root: Node
  readonly #attributes = new Map<Element, Attr[]>()

  /** The page around `anchor`, which every copy keeps. */
  constructor(anchor: Node) {
    const document = documentOf(anchor)
    this.#anchor = anchor
    this.#root = anchor.getRootNode()
    const pending = [this.#root]
    for (let node = pending.pop(); node; node = pending.pop()) {
      if (node === document.head || (isElement(node) && LEFT_OUT.has(node.localName))) continue
      if (isElement(node) || node.nodeType === TEXT_NODE) this.items.push(node)
      if (isElement(node)) {
        this.#attributes.set(node, Array.from(node.attributes))
        this.items.push(...Array.from(node.attributes))
      }
      for (let child = node.lastChild; child; child = child.previousSibling) pending.push(child)
    }
    for (const sheet of [
      ...Array.from(document.styleSheets),
      ...(document.adoptedStyleSheets ?? []),
    ]) {
      for (const rule of Array.from(sheet.cssRules)) this.items.push(rule)
    }
  }

  /**
   * Replaces the content of `target` by the `kept` items, and returns the anchor's copy. The
   * children of an element that is left out take its place.
   */
  copyInto(target: Document, kept: readonly PageItem[]): Node {
    const keep = new Set(kept)
    const {documentElement, head, body} = target
    for (const element of [documentElement, body]) {
      for (const name of element.getAttributeNames()) element.removeAttribute(name)
    }
    body.textContent = ''
    head.textContent = ''
    head.appendChild(target.createElement('style')).textContent = cssOf(kept)

    const source = documentOf(this.#anchor)
    const copies = new Map<Node | null, Node>([
      [source.documentElement, documentElement],
      [source.body, body],
    ])
    const parentFor = (node: Node) => {
      const copy = copies.get(node.parentNode)
      return !copy || copy === documentElement ? body : copy
    }
    for (const item of this.items) {
      if (isRule(item)) break
      if (item.nodeType === TEXT_NODE && keep.has(item)) {
        parentFor(item).appendChild(target.createTextNode(item.nodeValue ?? ''))
      } else if (isElement(item)) {
        if (keep.has(item) || item === this.#anchor || copies.has(item)) {
          const existing = copies.get(item) as Element | undefined
          const copy = existing ?? target.createElementNS(item.namespaceURI, item.localName)
          for (const attribute of this.#attributes.get(item) ?? []) {
            if (keep.has(attribute)) copy.setAttribute(attribute.name, attribute.value)
          }
          copyState(item, copy)
          copies.set(item, existing ?? parentFor(item).appendChild(copy))
        } else copies.set(item, parentFor(item))
      }
    }
    return this.#anchor.nodeType === DOCUMENT_NODE ? target : (copies.get(this.#anchor) ?? body)
  }

  /**
   * The items most likely to affect `elements`: their ancestors, descendants and attributes, and
   * the rules that match.
   */
  itemsAround(elements: readonly Element[]): PageItem[] {
    const isNear = (node: Node) => elements.some((one) => one.contains(node) || node.contains(one))
    const near = new Set<PageItem>(this.items.filter((item) => !isRule(item) && isNear(item)))
    const nearElements = [...near].filter(isElement)
    for (const element of nearElements) {
      for (const attribute of this.#attributes.get(element) ?? []) near.add(attribute)
    }
    return this.items.filter((item) =>
      isRule(item) ? mayHide(item, nearElements) : near.has(item),
    )
  }
}

/** Whether a rule sets a property that we read, and may apply to one of `elements`. */
function mayHide(rule: CSSRule, elements: Element[]): boolean {
  if (!/display|visibility|opacity|pointer-events/.test(rule.cssText)) return false
  const {selectorText} = rule as CSSStyleRule
  try {
    return !selectorText || elements.some((element) => element.matches(selectorText))
  } catch {
    return false
  }
}

export function cssOf(items: readonly PageItem[]): string {
  const rules = items.filter(isRule)
  return rules.map((rule) => rule.cssText).join('\n')
}
