// Where verify mode and the statistics wrap each query. None of this is public.

export interface QueryCall {
  /** Such as `getByRole`. For a `find*` query, one call is one poll. */
  method: string
  container: HTMLElement
  args: unknown[]
}

export type QueryHook = (call: QueryCall, run: (args?: unknown[]) => unknown) => unknown

const queryHooks: QueryHook[] = []

/** A hook added later runs inside the earlier ones. */
export const addQueryHook = (hook: QueryHook): void => void queryHooks.push(hook)

export function withHooks<Args extends unknown[], Result>(
  method: string,
  query: (container: HTMLElement, ...args: Args) => Result,
): (container: HTMLElement, ...args: Args) => Result {
  const run = (index: number, container: HTMLElement, args: unknown[]): unknown => {
    const hook = queryHooks[index]
    if (!hook) return query(container, ...(args as Args))
    return hook({method, container, args}, (next = args) => run(index + 1, container, next))
  }
  return (container, ...args) =>
    queryHooks.length === 0 ? query(container, ...args) : (run(0, container, args) as Result)
}
