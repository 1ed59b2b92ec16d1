// Adds the matchers to Jest's `expect`, which up to Vitest 4 is the base of Vitest's too. They are
// members, not a base interface, which would clash with jest-dom's.

/** A string, a regular expression or an asymmetric matcher such as `expect.stringContaining`. */
export type Text = string | RegExp | object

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
