// Code from V8's cache has lost its link to Node's loader, which `import()` and `import.meta` need.

const IMPORT = /\bimport\s*(?:\(|\.\s*meta|\/[*/])/
// The text that these evaluate may hold an `import()` too. `return this` is how to get the global.
const EVALUATOR = /\beval\b|\b(?:Async)?(?:Generator)?Function\s*\((?!["']return this["'])/
const ALIASED_EVALUATOR = /=\s*Function\s*[;,\n]|\}\s*\)\s*\.constructor\b/

const MAY_IMPORT = new RegExp(
  [IMPORT, EVALUATOR, ALIASED_EVALUATOR].map((it) => it.source).join('|'),
  'g',
)
const COMMENT_SO_FAR = /^\s*(?:\/\/|\/\*|\*\s)(?!.*\*\/)/

/** May give false positives, but skips the `import()` types of JSDoc comments. */
export function mayNeedLoader(source: string): boolean {
  for (const {index} of source.matchAll(MAY_IMPORT)) {
    const lineSoFar = source.slice(source.lastIndexOf('\n', index) + 1, index)
    if (!COMMENT_SO_FAR.test(lineSoFar)) return true
  }
  return false
}
