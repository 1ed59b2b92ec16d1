// What upstream's `role-helpers` says about one element.
import {checkNode} from '../engine/check-node'
import type {Fact} from '../engine/requests'
import {viewOf} from '../engine/view-of'

export function factAbout<T>(element: Element, fact: Fact): T {
  return viewOf(element).describe<T>(fact, [element])[0] as T
}

export const computeRole = (element: Element): string | null =>
  factAbout<string[]>(checkNode(element, 'computeRole'), 'roles')[0] || null
export const computeAccessibleName = (element: Element): string =>
  factAbout(checkNode(element, 'computeAccessibleName'), 'name')
/** The name, but for a row that a browser does not name from its content. */
export const queryNameOf = (element: Element): string => factAbout(element, 'queryName')
export const computeAccessibleDescription = (element: Element): string =>
  factAbout(checkNode(element, 'computeAccessibleDescription'), 'description')
export const getImplicitAriaRoles = (element: Element): string[] =>
  factAbout(element, 'implicitRoles')
export const isSubtreeInaccessible = (element: Element): boolean =>
  factAbout(element, 'hidesSubtree')

export function isInaccessible(
  element: Element,
  options: {isSubtreeInaccessible?: (element: Element) => boolean} = {},
): boolean {
  const hidesSubtree = options.isSubtreeInaccessible
  if (!hidesSubtree) return factAbout(element, 'inaccessible')
  if (element.ownerDocument.defaultView?.getComputedStyle(element).visibility === 'hidden')
    return true
  for (let node: Element | null = element; node; node = node.parentElement) {
    if (hidesSubtree(node)) return true
  }
  return false
}

const stateReader = (state: string) => (element: Element) =>
  factAbout<unknown>(element, {state}) ?? undefined

// JSON cannot carry `NaN`, so the text is read here.
const numberReader = (attribute: string) => (element: Element) =>
  element.hasAttribute(attribute) ? Number(element.getAttribute(attribute)) : undefined

export const computeAriaSelected = stateReader('selected')
export const computeAriaBusy = stateReader('busy')
export const computeAriaChecked = stateReader('checked')
export const computeAriaPressed = stateReader('pressed')
export const computeAriaCurrent = stateReader('current')
export const computeAriaExpanded = stateReader('expanded')
export const computeHeadingLevel = stateReader('level')
export const computeAriaValueText = stateReader('valuetext')
export const computeAriaValueNow = numberReader('aria-valuenow')
export const computeAriaValueMax = numberReader('aria-valuemax')
export const computeAriaValueMin = numberReader('aria-valuemin')
