// Whether an element is visible, and if not, which element is the cause.
import {flatLineage, isFilledSlot} from '../../host/dom/flat-tree'
import {hostStyleOf} from '../../host/dom/computed-style'
import {viewOf} from '../../documents/view-of'
import type {StyleProperty, StyleSource} from '../../protocol/requests'
import {explaining} from './explaining'

/** An element that hides the one in question, and the words for how. */
export type Concealment = [culprit: Element, cause: () => string]

const PROPERTIES: StyleProperty[] = ['display', 'visibility', 'opacity']

const byStyle = (element: Element, property: StyleProperty): Concealment => [
  element,
  () => explaining().styleCause(element, property),
]

const isClosed = (element: Element) =>
  element.nodeName === 'DETAILS' && !element.hasAttribute('open')

/** Reads all styles in one request, and asks the host for those that the engine is unsure of. */
function styleReader(elements: Element[]): (index: number, property: StyleProperty) => string {
  const known = viewOf(elements[0] as Element).describe<(string | null)[]>(
    {style: PROPERTIES},
    elements,
  )
  const fromHost: Record<string, unknown>[] = []
  return (index, property) => {
    const value = known[index]?.[PROPERTIES.indexOf(property)]
    if (typeof value === 'string') return value
    return String((fromHost[index] ??= hostStyleOf(elements[index] as Element))[property])
  }
}

const isInvisible = (visibility: string) => visibility === 'hidden' || visibility === 'collapse'

// COMPAT: for jest-dom a child cannot undo `visibility: hidden`, no style can undo the `hidden`
// attribute, a closed `details` is itself invisible, and nothing outside a shadow tree counts.
function asJestDom(element: Element): Concealment | undefined {
  const elements: Element[] = []
  for (let node: Element | null = element; node; node = node.parentElement) elements.push(node)
  const styleAt = styleReader(elements)
  // From the top, where an inherited `visibility` is declared.
  for (const [index, node] of [...elements.entries()].reverse()) {
    if (node.hasAttribute('hidden')) return [node, () => 'the hidden attribute']
    if (isClosed(node) && elements[index - 1]?.nodeName !== 'SUMMARY') {
      return [node, () => 'having no open attribute']
    }
    if (styleAt(index, 'display') === 'none') return byStyle(node, 'display')
    if (isInvisible(styleAt(index, 'visibility'))) return byStyle(node, 'visibility')
    if (styleAt(index, 'opacity') === '0') return byStyle(node, 'opacity')
  }
  return undefined
}

/** Whether the parent's markup keeps the child from being drawn. */
function leavesOut(parent: Element, child: Element): boolean {
  const isOwnChild = child.parentElement === parent
  if (parent.shadowRoot) return isOwnChild
  if (isFilledSlot(parent)) return isOwnChild
  if (!isClosed(parent)) return false
  return child !== Array.from(parent.children).find(({nodeName}) => nodeName === 'SUMMARY')
}

function asBrowser(element: Element): Concealment | undefined {
  const elements = flatLineage(element)
  const styleAt = styleReader(elements)
  const fact = {styleSource: 'content-visibility'} as const
  const skips = viewOf(element).describe<StyleSource | null>(fact, elements)
  for (const [index, node] of [...elements.entries()].reverse()) {
    if (styleAt(index, 'display') === 'none') return byStyle(node, 'display')
    if (parseFloat(styleAt(index, 'opacity')) <= 0) return byStyle(node, 'opacity')
    const child = elements[index - 1]
    if (child && (leavesOut(node, child) || /: hidden/i.test(skips[index]?.declaration ?? ''))) {
      return [node, () => explaining().contentCause(node)]
    }
  }
  const firstShown = elements.findIndex((_, index) => !isInvisible(styleAt(index, 'visibility')))
  if (firstShown === 0) return undefined
  return byStyle(elements.at(firstShown < 0 ? -1 : firstShown - 1) as Element, 'visibility')
}

/** For an element that is in its document. */
export const concealmentOf = (element: Element): Concealment | undefined =>
  viewOf(element).semantics === 'browser' ? asBrowser(element) : asJestDom(element)
