// The roles, name and description of an element: jest-dom's, or under browser semantics a browser's.
import {factAbout, viewOf} from '../../documents/view-of'
import type {EmptyName} from '../../protocol/generated'

const AS_JEST_DOM = {jestDom: true, pseudoElements: false}

/** Where a browser gives no name though the markup seems to. */
const SURPRISES: Partial<Record<EmptyName, string>> = {
  hidden: 'It is hidden, so its name is empty.',
  rowOutsideGrid:
    'A row takes its name from its content only in a grid. Use toHaveTextContent, or label it.',
}

export const nameOf = (element: Element): string => factAbout(element, 'name', {}, AS_JEST_DOM)

export function whyUnnamed(element: Element): string | undefined {
  if (viewOf(element).semantics !== 'browser') return undefined
  const {whyEmpty} = factAbout(element, 'nameOrigin', {}, AS_JEST_DOM)
  return whyEmpty ? SURPRISES[whyEmpty] : undefined
}

export const descriptionOf = (element: Element): string =>
  factAbout(element, 'description', {}, AS_JEST_DOM)

export const rolesOf = (element: Element): string[] => factAbout(element, 'roles', {}, AS_JEST_DOM)

export const hasRole = (element: Element, role: unknown): boolean =>
  typeof role === 'string' && factAbout(element, 'hasRole', {role}, AS_JEST_DOM)
