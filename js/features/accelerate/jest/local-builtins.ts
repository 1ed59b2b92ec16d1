// In a `vm` context, each read of a global is a call into Node. aria-query, which jest-dom loads
// in every test file, builds its tables in loops that do little else.
//
// No other module gets this: it would miss a test's later replacement of these globals.

export interface ScriptSource {
  source: string
  lineOffset: number
}

const ARIA_QUERY_TABLE = /[\\/]aria-query[\\/]lib[\\/]\w+Map\.js$/

/** A block's value is that of its last statement, so the script's result stays the same. */
export function withLocalBuiltins(filename: string, script: ScriptSource): ScriptSource {
  if (!ARIA_QUERY_TABLE.test(filename)) return script
  return {
    source: `{const {Array, Object, Symbol} = this;\n${script.source}\n}`,
    lineOffset: script.lineOffset - 1,
  }
}
