// Builds on a host the page that `copyPage` has copied. What scripts did to it in Chromium is done
// again through the same public members, so the window needs the polyfills.
import {INDEX, type ElementCopy, type NodeCopy, type PageCopy, type References} from './copy'

type HostWindow = Window & typeof globalThis

function defineElements(window: HostWindow, {definitions}: PageCopy): void {
  for (const [tag, isFormAssociated] of Object.entries(definitions)) {
    class Defined extends window.HTMLElement {
      static formAssociated = isFormAssociated
    }
    window.customElements.define(tag, Defined)
  }
}

function buildTree(document: Document, root: ElementCopy): [HTMLElement, ElementCopy][] {
  const built: [HTMLElement, ElementCopy][] = []
  function build(copy: NodeCopy): Node {
    if (typeof copy === 'string') return document.createTextNode(copy)
    const element = document.createElementNS(copy.namespace, copy.tag) as HTMLElement
    built.push([element, copy])
    for (const [name, value] of copy.attributes) {
      if (name !== INDEX) element.setAttribute(name, value)
    }
    element.append(...copy.children.map(build))
    if (copy.shadow) element.attachShadow({mode: 'open'}).append(...copy.shadow.map(build))
    return element
  }
  document.documentElement.replaceWith(build(root))
  return built
}

/** Adopted sheets come after a tree's own. As text, they escape the host's CSS parser. */
function addAdoptedSheets(document: Document, elements: Element[], page: PageCopy): void {
  for (const [host, sheets] of page.adopted) {
    for (const sheet of sheets) {
      const style = document.createElement('style')
      style.textContent = page.sheets[sheet] as string
      ;(elements[host]?.shadowRoot ?? document.documentElement).append(style)
    }
  }
}

/** Returns the new elements, in the order of their numbers. */
export function pastePage(json: string, window: HostWindow): Element[] {
  const page = JSON.parse(json) as PageCopy
  defineElements(window, page)
  const built = buildTree(window.document, page.root)
  const elements = built.map(([element]) => element)
  const setReferences = (owner: object, references: References) => {
    for (const [property, to] of Object.entries(references)) {
      Reflect.set(owner, property, Array.isArray(to) ? to.map((it) => elements[it]) : elements[to])
    }
  }
  for (const [element, {live, references, internals}] of built) {
    Object.assign(element, live)
    setReferences(element, references)
    if (!internals) continue
    const own = Object.assign(element.attachInternals(), internals.aria)
    for (const state of internals.states) (own.states as unknown as Set<string>).add(state)
    setReferences(own, internals.references)
  }
  addAdoptedSheets(window.document, elements, page)
  for (const [index, method] of page.topLayer) {
    const element = elements[index] as HTMLDialogElement
    if (method === 'showModal') element.removeAttribute('open')
    element[method]()
  }
  ;(window.document.activeElement as HTMLElement | null)?.blur()
  elements[page.focused ?? -1]?.focus()
  const over = new window.MouseEvent('mouseover', {bubbles: true, composed: true})
  elements[page.hovered ?? -1]?.dispatchEvent(over)
  return elements
}
