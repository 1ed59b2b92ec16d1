import {checkContainerType} from 'upstream-dom/dist/helpers'
import type {Scope, View} from '../engine/view'
import {scopeOf, viewOf} from '../engine/view-of'

/** Checks the container as upstream does, and runs a search in its view. */
export function searchIn(
  container: HTMLElement,
  search: (view: View, scope: Scope) => HTMLElement[],
): HTMLElement[] {
  checkContainerType(container)
  const scope = scopeOf(container)
  return scope ? search(viewOf(scope.container), scope) : []
}
