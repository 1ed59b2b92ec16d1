import type {Matcher, Queries, queries, Screen as UpstreamScreen} from 'upstream-dom'

export * from 'upstream-dom'

// Augmented where they are declared, so that the options show through React Testing Library too.
declare module 'upstream-dom/types/config' {
  interface Config {
    /** `'compatible'`, the default, answers as upstream does on this host; `'browser'` as a browser would. */
    semantics?: 'compatible' | 'browser'
    /** Adds to the error of a failed query why the nearest candidates did not match. */
    explain?: boolean
  }
}

declare module 'upstream-dom/types/queries' {
  interface ByRoleOptions {
    /** Only elements that are disabled (`true`), or that are not (`false`). Needs `semantics: 'browser'`. */
    disabled?: boolean
    /** Only elements whose text matches, with that of their descendants. Needs `semantics: 'browser'`. */
    hasText?: Matcher
  }
}

/** The last is a page from `parseHTML`. */
type TreeRoot = Element | Document | DocumentFragment | Pick<Document, 'nodeType' | 'body'>

export type Screen<Q extends Queries = typeof queries> = UpstreamScreen<Q> & {
  /** Prints the accessibility tree of `element`, or of the document's body. */
  logTree: (element?: TreeRoot) => void
}

export const screen: Screen

/** Who answers the queries: the Rust addon, or upstream's JavaScript. */
export function engine(): 'native' | 'js'

/** The element's role under the configured semantics, or `null` if it has none. */
export function computeRole(element: Element): string | null

/** The element's accessible name under the configured semantics. */
export function computeAccessibleName(element: Element): string

/** The element's accessible description under the configured semantics. */
export function computeAccessibleDescription(element: Element): string

/** The accessibility tree as YAML, in Playwright's aria-snapshot format. */
export function ariaSnapshot(element: TreeRoot): string

// Without this, a declaration file exports all that it declares.
export {}
