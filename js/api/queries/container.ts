import {checkContainerType} from 'upstream-dom/dist/helpers'
import {Reach} from '../../documents/view/reach'
import type {Scope, View} from '../../documents/view/view'
import {scopeOf, viewOf} from '../../documents/view-of'
import {SCANS, type Scan} from '../../host/dom/members'

const REACH_BY_SCAN = new Map<Scan, Reach>([
  [SCANS.text, Reach.Tags],
  [SCANS.label, Reach.Meaning],
])

/** Checks the container as upstream does, and runs a search in its view. */
export function searchIn(
  container: HTMLElement,
  scan: Scan | undefined,
  search: (view: View, scope: Scope) => HTMLElement[],
): HTMLElement[] {
  checkContainerType(container)
  const scope = scopeOf(container)
  if (!scope) return []
  const view = viewOf(scope.container, scan && REACH_BY_SCAN.get(scan))
  if (scan) view.scan(scope.container, scan)
  view.beginSearch(scope.container)
  return search(view, scope)
}
