import {checkContainerType} from 'upstream-dom/dist/helpers'
import {Reach} from '../../documents/view/reach'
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
  const view = viewOf(scope.container, scan === SCANS.text ? Reach.Tags : Reach.Attributes)
  if (scan) view.scan(scope.container, scan)
  view.beginSearch(scope.container)
  return search(view, scope)
}

/** A host's list is a proxy, on which an iterator's second look-up in each step doubles the time. */
export function selectAll(container: HTMLElement, selector: string): HTMLElement[] {
  const list = container.querySelectorAll<HTMLElement>(selector)
  const length: unknown = list?.length
  // A mock may give any iterable.
  if (typeof length !== 'number') return Array.from(list)
  const elements: HTMLElement[] = []
  for (let index = 0; index < length; index++) elements[index] = list[index] as HTMLElement
  return elements
}
