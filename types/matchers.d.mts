// Adds the matchers to Vitest's `expect`, whose types only an ES module can reach.
import type {Text} from './matchers.js'

// The type parameters differ between Vitest's versions, and jest-dom returns one of them.
// eslint-disable-next-line @typescript-eslint/no-explicit-any
type Result = any

declare module 'vitest' {
  interface Assertion {
    toBeVisible(): Result
    toHaveAccessibleDescription(description?: Text): Result
    toHaveAccessibleName(name?: Text): Result
    toHaveRole(role: string): Result
    /** Passes if the accessibility tree holds `tree`, which has the format of `ariaSnapshot`. */
    toMatchAriaTree(tree: string): Result
  }
}
