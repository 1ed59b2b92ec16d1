import {checkContainerType} from 'upstream-dom/dist/helpers'
import type {Scope, View} from '../../documents/view/view'
import {scopeOf, viewOf} from '../../documents/view-of'
import type {Sweep} from '../../host/dom/members'

/** Checks the container as upstream does, and runs a search in its view. */
export function searchIn(
  container: HTMLElement,
  sweep: Sweep | undefined,
  search: (view: View, scope: Scope) => HTMLElement[],
): HTMLElement[] {
  checkContainerType(container)
  const scope = scopeOf(container)
  if (!scope) return []
  const view = viewOf(scope.container)
  if (sweep) view.sweep(scope.container, sweep)
  return search(view, scope)
}
