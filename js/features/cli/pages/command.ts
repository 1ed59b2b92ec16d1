import type {StaticDocument} from '../../../api/html'
import type {Arguments, Flags} from '../shared/arguments'

/** One result, as JSON data and as lines for people. */
export interface Hit {
  data: object
  lines: string[]
}

export interface Search {
  find(document: StaticDocument, file: string): Hit[]
  /** Says why `find` gave nothing. */
  explain(document: StaticDocument): string
}

export interface Command {
  flags: Flags
  /** Throws a `UsageError` if the arguments make no sense together. */
  prepare(args: Arguments): Search
}

export const lineOf = (element: Element) => (element as Element & {sourceLine: number}).sourceLine
