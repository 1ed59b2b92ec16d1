// Code from V8's cache has lost its link to Node's loader, which `import()` and `import.meta` need.

const SUSPECT =
  /\bimport\s*(?:\(|\.\s*meta|\/[*/])|\beval\s*\(|\bFunction\s*\((?!["']return this["'])/g
const COMMENT_SO_FAR = /^\s*(?:\/\/|\/\*|\*\s)(?!.*\*\/)/

/** Errs towards yes. Text that is evaluated may hold an `import()` too. */
export function mayNeedLoader(source: string): boolean {
  for (const {index} of source.matchAll(SUSPECT)) {
    const lineSoFar = source.slice(source.lastIndexOf('\n', index) + 1, index)
    if (!COMMENT_SO_FAR.test(lineSoFar)) return true
  }
  return false
}
