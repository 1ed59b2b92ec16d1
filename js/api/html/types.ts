import type {BoundFunctions, logDOM, queries} from 'upstream-dom'

/** Text, or the bytes of a file in any encoding. */
export type HTMLInput = string | ArrayBufferView | ArrayBuffer

export interface ParseOptions {
  /** The encoding of bytes, such as `'shift_jis'`. Overrides whatever they declare. */
  encoding?: string
  /** The text of style sheets that the page would link to. Nothing is ever fetched. */
  sheets?: readonly string[]
  /** The default is the configured one. */
  semantics?: 'compatible' | 'browser'
  /** Whether a failed query says why the nearest candidates did not match. The default is `true`. */
  explain?: boolean
  /** The default is 64 MiB. */
  maxBytes?: number
  /** The default is 4,096 levels. */
  maxDepth?: number
  /** The default is 4,096 on one tag. */
  maxAttributes?: number
}

type Queries = BoundFunctions<typeof queries>

export type StaticQueries = Pick<Queries, Extract<keyof Queries, `get${string}` | `query${string}`>>

type ReadableMember =
  | 'body'
  | 'childNodes'
  | 'children'
  | 'contains'
  | 'documentElement'
  | 'getElementById'
  | 'head'
  | 'nodeType'
  | 'querySelector'
  | 'querySelectorAll'
  | 'title'

/**
 * A read-only page. Its elements are typed as the DOM's, so that `within` and matchers take them,
 * but have only the members that read.
 */
export interface StaticDocument extends StaticQueries, Readonly<Pick<Document, ReadableMember>> {
  /** Prints some elements, or else the body. */
  debug(
    elements?: Element | Element[],
    maxLength?: number,
    options?: Parameters<typeof logDOM>[2],
  ): void
}
