import type {BoundFunctions, logDOM, queries} from 'upstream-dom'

/** Text, or the bytes of a file in any encoding. They may be gzipped. */
export type HTMLInput = string | ArrayBufferView | ArrayBuffer

/** One of the pages of `parseMany`, with a path of its own. */
export interface HTMLFile {
  content: HTMLInput
  path: string | URL
}

export interface ParseOptions {
  /** Where the page is, as a path or a `file:` URL. Without it, nothing is read from the disk. */
  path?: string | URL
  /** The folder that a URL such as `/app.css` starts from, for a page that has a `path`. */
  siteRoot?: string | URL
  /** Whether `<link>` and `@import` bring in their sheets. The default is `true`. */
  linkedSheets?: boolean
  /** The input's format. By default, its path and its first bytes tell. */
  contentType?: 'text/html' | 'application/xhtml+xml' | 'multipart/related' | 'message/rfc822'
  /** The encoding of bytes, such as `'shift_jis'`. Overrides whatever they declare. */
  encoding?: string
  /** The text of further style sheets, which come before the page's own. */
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
  /** Why the page may differ from a browser's, such as a sheet that could not be read. */
  readonly warnings: readonly string[]
  /** Prints some elements, or else the body. */
  debug(
    elements?: Element | Element[],
    maxLength?: number,
    options?: Parameters<typeof logDOM>[2],
  ): void
}
