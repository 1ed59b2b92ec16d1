import type {StaticDocument} from '../../../api/html'
import type {Arguments, Flags} from '../shared/arguments'

/** One result, as JSON data and as lines for people. */
export interface Hit {
  data: object
  lines: Iterable<string>
}

export interface Search {
  /** Hits may be made one by one, but any refusal comes before the first. */
  find(document: StaticDocument, file: string): Iterable<Hit>
  /** Says why `find` gave nothing. */
  explain(document: StaticDocument): string
}

export interface Command {
  flags: Flags
  /** Throws a `UsageError` if the arguments make no sense together. */
  prepare(args: Arguments): Search
}

export const lineOf = (element: Element) => (element as Element & {sourceLine: number}).sourceLine
