import type {Specimen} from '../engine/requests'
import {hostComputedStyle} from './computed-style'

const NAMESPACES = {
  html: 'http://www.w3.org/1999/xhtml',
  svg: 'http://www.w3.org/2000/svg',
  mathml: 'http://www.w3.org/1998/Math/MathML',
}

const scratchDocuments = new WeakMap<Window, Document>()

/** Styles an element in a document with no sheets, which is quick and which no observer sees. */
export function styleSpecimen(window: Window, specimen: Specimen): string {
  let scratch = scratchDocuments.get(window)
  if (!scratch) {
    scratch = window.document.implementation.createHTMLDocument('')
    scratchDocuments.set(window, scratch)
  }
  const {property, declared, inherited} = specimen
  const element = scratch.createElementNS(NAMESPACES[specimen.namespace], specimen.tag)
  for (const [name, value] of specimen.attributes) element.setAttribute(name, value)
  if (declared) element.setAttribute('style', `${property}: ${declared}`)
  const parent = scratch.createElement(specimen.parent)
  if (inherited) parent.setAttribute('style', `${property}: ${inherited}`)
  if (specimen.isFlexItem) parent.setAttribute('style', 'display: flex')
  parent.appendChild(element)
  scratch.body.appendChild(parent)
  try {
    return hostComputedStyle(window)(element).getPropertyValue(property)
  } finally {
    parent.remove()
  }
}
