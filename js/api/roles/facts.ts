// What upstream's `role-helpers` says about one element.
import {checkNode} from '../errors/check-node'
import {orHelper} from '../upstream/fallback'
import type {State} from '../../protocol/generated'
import {factAbout} from '../../documents/view-of'
import {commitToEngine} from '../../host/dom/try-engine'

export const computeRole = (element: Element): string | null =>
  factAbout(checkNode(element, 'computeRole'), 'roles')[0] || null
export const computeAccessibleName = (element: Element): string =>
  factAbout(checkNode(element, 'computeAccessibleName'), 'name')
/** The name, but for a row that a browser does not name from its content. */
export const queryNameOf = (element: Element): string => factAbout(element, 'queryName')
export const computeAccessibleDescription = (element: Element): string =>
  factAbout(checkNode(element, 'computeAccessibleDescription'), 'description')
export const getImplicitAriaRoles = orHelper('getImplicitAriaRoles', (element: Element) =>
  factAbout(element, 'implicitRoles'),
)
export const isSubtreeInaccessible = orHelper('isSubtreeInaccessible', (element: Element) =>
  factAbout(element, 'hidesSubtree'),
)

export const isInaccessible = orHelper('isInaccessible', judgeInaccessible)

function judgeInaccessible(
  element: Element,
  options: {isSubtreeInaccessible?: (element: Element) => boolean} = {},
): boolean {
  const hidesSubtree = options.isSubtreeInaccessible
  if (!hidesSubtree) return factAbout(element, 'inaccessible')
  commitToEngine()
  if (element.ownerDocument.defaultView?.getComputedStyle(element).visibility === 'hidden')
    return true
  for (let node: Element | null = element; node; node = node.parentElement) {
    if (hidesSubtree(node)) return true
  }
  return false
}

const stateReader = (name: string, state: State) =>
  orHelper(name, (element: Element) => factAbout(element, 'state', {state}) ?? undefined)

// JSON cannot carry `NaN`, so the text is read here.
const numberReader = (attribute: string) => (element: Element) =>
  element.hasAttribute(attribute) ? Number(element.getAttribute(attribute)) : undefined

export const computeAriaSelected = stateReader('computeAriaSelected', 'selected')
export const computeAriaBusy = stateReader('computeAriaBusy', 'busy')
export const computeAriaChecked = stateReader('computeAriaChecked', 'checked')
export const computeAriaPressed = stateReader('computeAriaPressed', 'pressed')
export const computeAriaCurrent = stateReader('computeAriaCurrent', 'current')
export const computeAriaExpanded = stateReader('computeAriaExpanded', 'expanded')
export const computeHeadingLevel = stateReader('computeHeadingLevel', 'level')
export const computeAriaValueText = stateReader('computeAriaValueText', 'valuetext')
export const computeAriaValueNow = numberReader('aria-valuenow')
export const computeAriaValueMax = numberReader('aria-valuemax')
export const computeAriaValueMin = numberReader('aria-valuemin')
