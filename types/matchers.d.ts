// Adds the matchers to `expect`, in whichever of the runners is installed. They are members, not a
// base interface, which would clash with jest-dom's.
export {}

/** A string, a regular expression or an asymmetric matcher such as `expect.stringContaining`. */
type Text = string | RegExp | object

declare global {
  namespace jest {
    interface Matchers<R> {
      toBeVisible(): R
      toHaveAccessibleDescription(description?: Text): R
      toHaveAccessibleName(name?: Text): R
      toHaveRole(role: string): R
      /** Passes if the accessibility tree holds `tree`, which has the format of `ariaSnapshot`. */
      toMatchAriaTree(tree: string): R
    }
  }
}

declare module 'expect' {
  interface Matchers<R> {
    toBeVisible(): R
    toHaveAccessibleDescription(description?: Text): R
    toHaveAccessibleName(name?: Text): R
    toHaveRole(role: string): R
    /** Passes if the accessibility tree holds `tree`, which has the format of `ariaSnapshot`. */
    toMatchAriaTree(tree: string): R
  }
}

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
