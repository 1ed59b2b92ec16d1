import {checkContainerType} from 'upstream-dom/dist/helpers'
import type {Scope, View} from '../../documents/view/view'
import {scopeOf, viewOf} from '../../documents/view-of'
import {SCANS, type Scan} from '../../host/dom/members'

/** Checks the container as upstream does, and runs a search in its view. */
export function searchIn(
  container: HTMLElement,
  scan: Scan | undefined,
  search: (view: View, scope: Scope) => HTMLElement[],
): HTMLElement[] {
  checkContainerType(container)
  const scope = scopeOf(container)
  if (!scope) return []
  const view = viewOf(scope.container, scan === SCANS.text)
  if (scan) view.scan(scope.container, scan)
  view.beginSearch(scope.container)
  return search(view, scope)
}
