// Where verify mode and the statistics attach. None of this is public.
import type {Question} from '../../protocol/requests'

export interface QueryCall {
  /** Such as `getByRole`. For a `find*` query, one call is one poll. */
  method: string
  container: HTMLElement
  args: unknown[]
}

export type QueryHook = (call: QueryCall, run: (args?: unknown[]) => unknown) => unknown
type QuestionListener = (question: Question) => void
type StyleHook = (element: Element, property: string, value: string) => void

const queryHooks: QueryHook[] = []
export const questionListeners: QuestionListener[] = []
/** Told what was replaced, when upstream answers a call. */
const fallbackListeners: ((what: string) => void)[] = []
export const styleHooks: StyleHook[] = []

/** A hook added later runs inside the earlier ones. */
export const addQueryHook = (hook: QueryHook): void => void queryHooks.push(hook)
export const addQuestionListener = (listener: QuestionListener): void =>
  void questionListeners.push(listener)
export const addFallbackListener = (listener: (what: string) => void): void =>
  void fallbackListeners.push(listener)
export const addStyleHook = (hook: StyleHook): void => void styleHooks.push(hook)

export function reportFallback(what: string): void {
  for (let index = 0; index < fallbackListeners.length; index++) fallbackListeners[index]?.(what)
}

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
