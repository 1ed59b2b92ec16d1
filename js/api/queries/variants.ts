// Turns a query that returns every match into the `query`, `get` and `find` variants.
import type {Variant} from 'upstream-dom'
import {getConfig} from 'upstream-dom/dist/config'
import {orUpstream, type UpstreamApi} from '../upstream/fallback'
import {getElementError, queryError} from '../errors/element-error'
import {explainFailure, type Explainer} from '../errors/explained'
import {withHooks} from './hooks'
import {getSuggestedQuery} from './suggestions'
import {waitFor, type WaitOptions} from '../waits/wait-for'

type Query<Args extends unknown[], Result> = (container: HTMLElement, ...args: Args) => Result
type AllQuery<Args extends unknown[]> = Query<Args, HTMLElement[]>
type Message<Args extends unknown[]> = Query<Args, string>

const USE_ALL_BY =
  '\n\n(If this is intentional, then use the `*AllBy*` variant of the query (like `queryAllByText`, `getAllByText`, or `findAllByText`)).'

export function getMultipleElementsFoundError(message: string, container: HTMLElement): Error {
  return getElementError(message + USE_ALL_BY, container)
}

export function makeSingleQuery<Args extends unknown[]>(
  queryAll: AllQuery<Args>,
  multipleMessage: Message<Args>,
): Query<Args, HTMLElement | null> {
  return atMostOne(queryAll, multipleMessage)
}

function atMostOne<Args extends unknown[]>(
  queryAll: AllQuery<Args>,
  multipleMessage: Message<Args>,
  explain?: Explainer,
): Query<Args, HTMLElement | null> {
  return (container, ...args) => {
    const found = queryAll(container, ...args)
    if (!(found.length > 1)) return found[0] || null
    const summary = multipleMessage(container, ...args)
    const explained = explain?.(container, args, found, () => summary)
    if (explained) throw explained
    const listing = () => found.map((each) => getElementError(null, each).message).join('\n\n')
    throw queryError(
      () => `${summary}\n\nHere are the matching elements:\n\n${listing()}${USE_ALL_BY}`,
      container,
    )
  }
}

export function makeGetAllQuery<Args extends unknown[]>(
  queryAll: AllQuery<Args>,
  missingMessage: Message<Args>,
): AllQuery<Args> {
  return atLeastOne(queryAll, missingMessage)
}

function atLeastOne<Args extends unknown[]>(
  queryAll: AllQuery<Args>,
  missingMessage: Message<Args>,
  explain?: Explainer,
): AllQuery<Args> {
  return (container, ...args) => {
    const found = queryAll(container, ...args)
    if (found.length) return found
    const message = () => missingMessage(container, ...args)
    throw explain?.(container, args, found, message) ?? queryError(message(), container)
  }
}

export function makeFindQuery<Matcher, Options, Result>(
  get: (container: HTMLElement, matcher: Matcher, options: Options) => Result,
) {
  return (container: HTMLElement, matcher: Matcher, options: Options, wait?: WaitOptions) =>
    waitFor(() => get(container, matcher, options), {container, ...wait})
}

// COMPAT: the options are taken to be the last argument, whatever that is.
function wantsSuggestion(args: unknown[]): boolean {
  const [{suggest = getConfig().throwSuggestions} = {}] = args.slice(-1) as [{suggest?: boolean}?]
  return suggest
}

function suggestionError(suggestion: unknown, container: HTMLElement): Error {
  return queryError(`A better query is available, try this:\n${String(suggestion)}\n`, container)
}

export function wrapSingleQueryWithSuggestion<Args extends unknown[]>(
  query: Query<Args, HTMLElement | null>,
  queryName: string,
  variant: Variant,
): Query<Args, HTMLElement | null> {
  return (container, ...args) => {
    const element = query(container, ...args)
    const better = wantsSuggestion(args) && element && getSuggestedQuery(element, variant)
    if (better && !queryName.endsWith(better.queryName)) throw suggestionError(better, container)
    return element
  }
}

export function wrapAllByQueryWithSuggestion<Args extends unknown[]>(
  query: AllQuery<Args>,
  queryName: string,
  variant: Variant,
): AllQuery<Args> {
  return (container, ...args) => {
    const found = query(container, ...args)
    if (!wantsSuggestion(args)) return found
    const suggestions = found.map((element) => getSuggestedQuery(element, variant))
    const texts = new Set(suggestions.map((suggestion) => suggestion?.toString()))
    const [better] = suggestions
    if (texts.size === 1 && better && !queryName.endsWith(better.queryName)) {
      throw suggestionError([...texts][0], container)
    }
    return found
  }
}

type Decorate = <Args extends unknown[], Result>(
  variant: Variant,
  query: Query<Args, Result>,
) => Query<Args, Result>

function makeVariants<Args extends unknown[]>(
  name: string,
  queryAll: AllQuery<Args>,
  messages: {multiple: Message<Args>; missing: Message<Args>},
  decorate: Decorate,
  explainer?: (variant: Variant) => Explainer,
) {
  const allFor = (variant: Variant) =>
    variant.startsWith('query')
      ? queryAll
      : atLeastOne(queryAll, messages.missing, explainer?.(variant))
  const all = (variant: Variant) =>
    decorate(variant, wrapAllByQueryWithSuggestion(allFor(variant), name, variant))
  const single = (variant: Variant) => {
    const query = atMostOne(allFor(variant), messages.multiple, explainer?.(variant))
    return decorate(variant, wrapSingleQueryWithSuggestion(query, name, variant))
  }
  const polled = <Result>(query: Query<Args, Result>) =>
    makeFindQuery(query as unknown as Query<[unknown, unknown], Result>)
  return {
    findAll: polled(all('findAll')),
    find: polled(single('find')),
    getAll: all('getAll'),
    get: single('get'),
    queryAll: all('queryAll'),
    query: single('query'),
  }
}

export function buildQueries<Args extends unknown[]>(
  queryAll: AllQuery<Args>,
  multiple: Message<Args>,
  missing: Message<Args>,
) {
  const made = makeVariants(queryAll.name, queryAll, {multiple, missing}, (_, query) => query)
  return [made.query, made.getAll, made.get, made.findAll, made.find] as const
}

/** One of the eight built-in kinds of query. */
export interface QueryKind<Args extends unknown[]> {
  queryAll: AllQuery<Args>
  multiple: Message<Args>
  missing: Message<Args>
}

/** The built-in kinds by name, such as `Role`, for searches that no hook should see. */
export const queryKinds = new Map<string, QueryKind<unknown[]>>()

/** Upstream's query of this name. For `find` and `findAll`, one of its polls. */
function counterpart(upstream: UpstreamApi, name: string, variant: Variant): unknown {
  const isPoll = variant === 'find' || variant === 'findAll'
  const direct = isPoll ? (variant === 'find' ? 'get' : 'getAll') : variant
  const query = Reflect.get(upstream, `${direct}By${name}`) as Query<[unknown, object?], never>
  if (!isPoll) return query
  const silent: typeof query = (container, matcher, options) =>
    query(container, matcher, {...options, suggest: false})
  const wrap = variant === 'find' ? wrapSingleQueryWithSuggestion : wrapAllByQueryWithSuggestion
  return wrap(silent, name, variant)
}

export function builtInVariants<Args extends unknown[]>(name: string, kind: QueryKind<Args>) {
  queryKinds.set(name, kind as unknown as QueryKind<unknown[]>)
  return makeVariants(
    name,
    kind.queryAll,
    kind,
    (variant, query) =>
      withHooks(
        `${variant}By${name}`,
        orUpstream(query, (it) => counterpart(it, name, variant)),
      ),
    (variant) => explainFailure(name, variant),
  )
}
