// The style that an element once had, from a copy of it and its ancestors in the scratch document.
import {call} from '../../host/dom/originals'
import {scratchOf} from '../../host/probes/style-probes'
import type {ElementInputs} from './style-inputs'

/** Nothing in a document without a window can get the focus. Selectors ask these two about it. */
function pretendFocus(scratch: Document, element: Element): void {
  Object.defineProperty(scratch, 'activeElement', {value: element, configurable: true})
  Object.defineProperty(scratch, 'hasFocus', {value: () => true, configurable: true})
}

export function rebuiltStyle(
  document: Document,
  lineage: ElementInputs[],
  styleOf: (element: Element) => CSSStyleDeclaration,
): CSSStyleDeclaration {
  const scratch = scratchOf(document)
  // The host's selector engine remembers the root, so the copy cannot bring its own.
  const shared = [scratch.documentElement, scratch.body]
  const copies: Element[] = []
  try {
    // An edit empties the host's cache of styles.
    scratch.body.setAttribute('class', '')
    for (const [depth, {tag, attributes, isFocused}] of lineage.entries()) {
      const copy = shared[depth] ?? scratch.createElement(tag)
      if (!shared[depth]) copies.at(-1)?.appendChild(copy)
      copies.push(copy)
      for (const [name, value] of attributes) copy.setAttribute(name, value)
      if (isFocused) pretendFocus(scratch, copy)
    }
    return styleOf(copies.at(-1) as Element)
  } finally {
    for (const name of ['activeElement', 'hasFocus']) Reflect.deleteProperty(scratch, name)
    copies[shared.length]?.remove()
    for (const element of shared) {
      for (const name of element.getAttributeNames()) call(element, 'removeAttribute', name)
    }
  }
}
