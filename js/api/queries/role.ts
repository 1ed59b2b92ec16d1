import type {ByRoleOptions} from 'upstream-dom'
import {getConfig} from 'upstream-dom/dist/config'
import type {Scope, View} from '../../documents/view/view'
import {attemptState} from '../../host/dom/try-engine'
import {SCANS} from '../../host/dom/members'
import {isExplaining} from '../errors/explained'
import {unsupportedStateMessage} from '../messages/unsupported-state'
import {listRolesBelow} from '../roles/listing'
import {searchIn} from './container'
import {findMatches, textMatcher, verbatimMatcher} from './matching'
import type {QueryKind} from './variants'
import type {RoleQuery, State} from '../../protocol/generated'
import {toValue} from '../../protocol/json'

type Options = ByRoleOptions & {disabled?: boolean; hasText?: unknown}
export type RoleArgs = [role: string, options?: Options]

/** In the order in which upstream checks that the role supports them. */
function stateFilters(options: Options, view: View): RoleQuery['states'] {
  const {selected, busy, checked, pressed, current, level, expanded, disabled} = options
  const {value: {now: valuenow, max: valuemax, min: valuemin, text} = {}} = options
  const given: RoleQuery['states'] = []
  const add = (state: State, value: unknown) =>
    value !== undefined && given.push([state, toValue(value)])
  add('selected', selected)
  add('busy', busy)
  add('checked', checked)
  add('pressed', pressed)
  add('current', current)
  add('level', level)
  add('valuenow', valuenow)
  add('valuemax', valuemax)
  add('valuemin', valuemin)
  add('valuetext', text === undefined ? undefined : true)
  add('expanded', expanded)
  if (view.semantics === 'browser') add('disabled', disabled)
  return given
}

// COMPAT: upstream pastes the role into a selector, so the host decides what an odd one selects.
function narrowForOddRole(container: HTMLElement, scope: Scope, role: unknown): Scope {
  const only = Array.from(container.querySelectorAll(`*[role~="${role}"]`))
  return {...scope, only: typeof role === 'string' ? only : []}
}

function search(view: View, scope: Scope, role: string, options: Options): HTMLElement[] {
  const {hidden = getConfig().defaultHidden, name, description, queryFallbacks, value} = options
  const states = stateFilters(options, view)
  const query = {
    role: typeof role === 'string' ? role : '',
    fallbacks: Boolean(queryFallbacks),
    states,
  }
  const hasText = view.semantics === 'browser' ? options.hasText : undefined
  const byName = verbatimMatcher(name)
  const isByNameAlone = states.length === 0 && description === undefined && hasText === undefined
  if (byName.engine.test && isByNameAlone) {
    return findMatches(view, {nameInRole: {query, hidden: hidden !== false}}, scope, byName)
  }

  const {nodes, applied, unsupported} = view.request('byRole', {query, scope: view.scopeIds(scope)})
  if (unsupported) {
    const nowhere = view.scopeIds({...scope, only: []})
    const supports = (state: State) =>
      !view.request('byRole', {query: {...query, states: [[state, true]]}, scope: nowhere})
        .unsupported
    const isExplained = isExplaining(scope.container)
    throw new Error(unsupportedStateMessage(role, unsupported, isExplained ? supports : undefined))
  }

  let found = nodes.map((id) => view.elementOf(id))
  // Once the user's function has run, it is too late to find that upstream has to answer.
  if (attemptState.canFallBack && [value?.text, name].some((it) => typeof it === 'function')) {
    if (value?.text !== undefined) view.describe(found, 'queryName')
    if (description !== undefined) view.describe(found, 'description')
  }
  const keep = (source: 'name' | 'description' | {attribute: string}, matcher: unknown) =>
    findMatches(view, source, {container: scope.container, only: found}, verbatimMatcher(matcher))
  if (applied.includes('valuetext')) found = keep({attribute: 'aria-valuetext'}, value?.text)
  if (name !== undefined) found = keep('name', name)
  if (description !== undefined) found = keep('description', description)
  if (hasText !== undefined) {
    found = findMatches(view, 'shownText', {...scope, only: found}, textMatcher(hasText))
  }
  if (hidden !== false) return found
  const inaccessible = view.describe(found, 'inaccessible')
  return found.filter((_, index) => !inaccessible[index])
}

function hint(label: string, matcher: unknown): string {
  if (matcher === undefined) return ''
  return typeof matcher === 'string' ? ` and ${label} "${matcher}"` : ` and ${label} \`${matcher}\``
}

/** Upstream's printer refuses on purpose what a mocked `cloneNode` gives it. */
const isHostsCrash = (error: unknown) =>
  (error as Error | undefined)?.name === 'TypeError' &&
  !(error as Error).message.startsWith('Expected an element')

function describeRoles(
  container: HTMLElement,
  hidden: boolean,
  includeDescription: boolean,
): string {
  let listing: string
  try {
    listing = listRolesBelow(container, {hidden, includeDescription})
  } catch (error) {
    // The query has failed, and says so even where the host cannot style some other element.
    if (!isHostsCrash(error)) throw error
    return `The roles could not be listed: ${(error as Error).message}`
  }
  if (listing) {
    const indented = listing.replaceAll('\n', '\n  ').replace(/\n\s\s\n/g, '\n\n')
    return `Here are the ${hidden === false ? 'accessible' : 'available'} roles:\n\n  ${indented}`
  }
  if (hidden !== false) return 'There are no available roles.'
  return (
    'There are no accessible roles. But there might be some inaccessible roles. If you wish to ' +
    'access them, then set the `hidden` option to `true`. Learn more about this here: ' +
    'https://testing-library.com/docs/dom-testing-library/api-queries#byrole'
  )
}

export const byRole: QueryKind<RoleArgs> = {
  queryAll: (container, role, options = {}) =>
    searchIn(container, SCANS.role, (view, scope) => {
      if (typeof role === 'string' && /^[\w-]+$/.test(role))
        return search(view, scope, role, options)
      // A filter that the role does not support is refused before a selector that it breaks.
      search(view, {...scope, only: []}, role, options)
      return search(view, narrowForOddRole(container, scope, role), role, options)
    }),

  multiple: (_, role, {name} = {}) =>
    `Found multiple elements with the role "${role}"${hint('name', name)}`,

  missing(container, role, {hidden = getConfig().defaultHidden, name, description} = {}) {
    if (getConfig()._disableExpensiveErrorDiagnostics) {
      return `Unable to find role="${role}"${hint('name', name)}`
    }
    const wanted = `the role "${role}"${hint('name', name)}${hint('description', description)}`
    const roles = describeRoles(container, hidden, description !== undefined)
    const kind = hidden === false ? 'accessible element' : 'element'
    return `Unable to find an ${kind} with ${wanted}\n\n${roles}`
  },
}
