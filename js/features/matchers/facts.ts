// The roles, name and description of an element: jest-dom's, or under browser semantics a browser's.
import {viewOf} from '../../documents/view-of'
import type {Fact} from '../../protocol/requests'

function ask<T>(element: Element, fact: Fact): T {
  const view = viewOf(element)
  const {defaults} = view
  view.defaults = {...defaults, jestDom: true}
  try {
    return view.describe<T>(fact, [element])[0] as T
  } finally {
    view.defaults = defaults
  }
}

export const nameOf = (element: Element): string => ask(element, 'name')

/** Where a browser gives no name though the markup seems to. */
export function whyUnnamed(element: Element): string | undefined {
  if (viewOf(element).semantics !== 'browser') return undefined
  if (ask(element, 'inaccessible')) return 'It is hidden, so its name is empty.'
  return ask(element, 'queryName')
    ? 'A row takes its name from its content only in a grid. Use toHaveTextContent, or label it.'
    : undefined
}

export const descriptionOf = (element: Element): string => ask(element, 'description')

export function rolesOf(element: Element): string[] {
  if (viewOf(element).semantics === 'browser') return ask(element, 'roles')
  // COMPAT: for jest-dom every token counts.
  const tokens = element.getAttribute('role')?.split(' ').filter(Boolean)
  return tokens ?? ask(element, 'implicitRoles')
}

export function hasRole(element: Element, role: unknown): boolean {
  const view = viewOf(element)
  if (typeof role !== 'string') return false
  if (view.semantics !== 'browser') return rolesOf(element).includes(role)
  // As a query would, which knows that `img` and `image` are one role.
  const scope = view.scopeIds({container: element, only: [element]})
  const byRole = {query: {role, fallbacks: false, states: []}, scope}
  return view.request<{nodes: unknown[]}>({byRole}, true).nodes.length > 0
}
