import * as builtInQueries from '.'

type Queries = Record<string, (container: HTMLElement, ...args: never[]) => unknown>

/** A plain object, since users spread it and spy on it. */
export const queries = {...builtInQueries}

export function getQueriesForElement(
  element: HTMLElement,
  unbound: Queries = queries,
  bound: Record<string, unknown> = {},
): Record<string, unknown> {
  for (const [name, query] of Object.entries(unbound)) bound[name] = query.bind(null, element)
  return bound
}
