import type {StyleProbe} from '../../protocol/generated'
import {hostComputedStyle} from '../dom/computed-style'
import {call, read as readMember} from '../dom/originals'

const NAMESPACES = {
  html: 'http://www.w3.org/1999/xhtml',
  svg: 'http://www.w3.org/2000/svg',
  mathml: 'http://www.w3.org/1998/Math/MathML',
  other: null,
}

const scratchDocuments = new WeakMap<Document, Document>()

/** A document of our own, which no test has put a spy on. */
export function scratchOf(document: Document): Document {
  let scratch = scratchDocuments.get(document)
  if (!scratch) {
    scratch = call(readMember(document, 'implementation'), 'createHTMLDocument', '')
    scratchDocuments.set(document, scratch)
  }
  return scratch
}

/**
 * Styles an element in a document with no sheets, which is quick and which no observer sees.
 * `build` returns the element, and the root of its tree.
 */
export function styleInScratch<T>(
  window: Window,
  document: Document,
  build: (scratch: Document) => readonly [element: Element, root: Element],
  read: (style: CSSStyleDeclaration) => T,
): T {
  const scratch = scratchOf(document)
  const [element, root] = build(scratch)
  scratch.body.appendChild(root)
  try {
    return read(hostComputedStyle(window)(element))
  } finally {
    root.remove()
  }
}

export function readSpecimen<T>(
  window: Window,
  document: Document,
  probe: StyleProbe,
  parentStyle: string,
  read: (style: CSSStyleDeclaration) => T,
): T {
  const {property, declared} = probe
  const build = (scratch: Document) => {
    const element = scratch.createElementNS(NAMESPACES[probe.namespace], probe.tag)
    for (const [name, value] of probe.attributes) element.setAttribute(name, value)
    if (declared) element.setAttribute('style', `${property}: ${declared}`)
    const parent = scratch.createElement(probe.parent)
    if (parentStyle) parent.setAttribute('style', parentStyle)
    parent.appendChild(element)
    return [element, parent] as const
  }
  return styleInScratch(window, document, build, read)
}

export function runStyleProbe(window: Window, document: Document, probe: StyleProbe): string {
  const {property, inherited, isFlexItem} = probe
  const parentStyle = isFlexItem ? 'display: flex' : inherited && `${property}: ${inherited}`
  return readSpecimen(window, document, probe, parentStyle, (it) => it.getPropertyValue(property))
}
