import {orHelper, orUpstream} from '../upstream/fallback'
import type {View} from '../../documents/view/view'
import {viewOf} from '../../documents/view-of'
import {makeTagPrinter} from '../errors/print-dom'
import {attemptState} from '../../host/dom/try-engine'
import {checkForMocks} from '../../host/dom/find-mocks'

type ByRole = Record<string, HTMLElement[]>

interface ListingOptions {
  hidden?: boolean
  includeDescription?: boolean
}

const RULE = '-'.repeat(50)

/** For each root, its own roles and those below it. */
function groupByRole(view: View, roots: Element[], hidden: unknown = false): ByRole[] {
  const listRoles = {roots: roots.map((root) => view.idOf(root)), hidden: hidden !== false}
  const listed = view.request('listRoles', listRoles)
  const groups = roots.map(() => new Map<string, HTMLElement[]>())
  for (const [index, id, role] of listed) {
    const group = groups[index] as Map<string, HTMLElement[]>
    if (!group.has(role)) group.set(role, [])
    group.get(role)?.push(view.elementOf(id))
  }
  return groups.map((group) => Object.fromEntries(group))
}

function printRoles(view: View, roots: Element[], options: ListingOptions): string {
  const groups = groupByRole(view, roots, options.hidden).map((group) =>
    Object.entries(group).filter(([role]) => role !== 'generic'),
  )
  const elements = groups.flat().flatMap(([, members]) => members)
  const names = view.describe(elements, 'queryName')
  const descriptions = options.includeDescription && view.describe(elements, 'description')
  const printTag = makeTagPrinter()
  let index = -1
  const printElement = (element: Element) => {
    index++
    const description = descriptions ? `Description "${descriptions[index]}":\n` : ''
    return `Name "${names[index]}":\n${description}${printTag(element)}`
  }
  const printRole = ([role, members]: [string, HTMLElement[]]) =>
    `${role}:\n\n${members.map(printElement).join('\n\n')}\n\n${RULE}`
  return groups.map((group) => group.map(printRole).join('\n')).join('')
}

export const getRoles = orHelper(
  'getRoles',
  (container: Element, {hidden}: ListingOptions = {}) =>
    groupByRole(viewOf(container), [container], hidden)[0] as ByRole,
)

export const prettyRoles = orHelper('prettyRoles', (container: Element, options: ListingOptions) =>
  printRoles(viewOf(container), [container], options),
)

export function logRoles(container: Element, {hidden}: ListingOptions = {}): void {
  console.log(prettyRoles(container, {hidden}))
}

/** The listing in a failed query's message: one for each child of the container. */
export const listRolesBelow = orUpstream(
  (container: Element, options: ListingOptions): string => {
    if (attemptState.canFallBack) checkForMocks(container)
    const children = Array.from(container.children)
    return children[0] ? printRoles(viewOf(children[0]), children, options) : ''
  },
  ({helpers}) =>
    (container: Element, options: ListingOptions) =>
      Array.from(container.children).reduce(
        (text, child) => text + helpers.prettyRoles?.(child, options),
        '',
      ),
)
