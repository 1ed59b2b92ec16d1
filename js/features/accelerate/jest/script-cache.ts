// Compiles each module once for all test files. A `vm.Script` belongs to no context: it keeps its
// bytecode, and each run returns a new function that shares no state with the last.
import vm from 'node:vm'
import {withLocalBuiltins, type ScriptSource} from './local-builtins'
import type {Runtime} from './types'

const {Script, compileFunction} = vm

type Importer = vm.ScriptOptions['importModuleDynamically']
type Compile = (code: string, filename: string) => unknown

/**
 * `import()` reaches Jest only with `--experimental-vm-modules`. Otherwise Node rejects it, the
 * same way in every test file.
 */
const canImport = 'SourceTextModule' in vm

/** Also matches in comments and strings. Such a module is only slower to load. */
const MENTIONS_IMPORT = /\bimport\s*[(./]/
const SOURCE_URL_COMMENT = /\/\/[#@]\s*sourceURL=\s*[^\s'"]+\s*$/m

/**
 * A late `import()` from a shared script would load a module into the next test file. And V8
 * ignores the line offset of a script with a `sourceURL` comment.
 */
const canShare = (code: string) =>
  !(canImport && MENTIONS_IMPORT.test(code)) && !SOURCE_URL_COMMENT.test(code)

/** All that Jest 27 to 30 pass to `vm`. Another option could tie a script to one test file. */
const KNOWN_OPTIONS = new Set([
  'columnOffset',
  'displayErrors',
  'filename',
  'importModuleDynamically',
  'parsingContext',
])

interface Compiled {
  code: string
  /** Everything besides `code` that the script was compiled from. */
  variant: string
  script: vm.Script | undefined
}

/** Projects can transform one file differently. The limit is for its edits in watch mode. */
const MAX_VERSIONS = 4

/** By file, the newest version first. */
const compiled = new Map<string, Compiled[]>()

export const isShared = (filename: string): boolean =>
  compiled.get(filename)?.[0]?.script !== undefined

/** Jest's handlers of `import()` for the test file that is running, by module. */
const importers = new Map<string, Importer>()

/**
 * Handles an `import()` in evaluated code, which `canShare` cannot see. Keeps no test file alive.
 */
const importerOf = (filename: string) =>
  ((...args: unknown[]) => {
    const importer = importers.get(filename)
    if (typeof importer === 'function') return Reflect.apply(importer, undefined, args)
    throw new Error(`${filename} called import() after its test file had ended.`)
  }) as Importer

function sharedScript(
  code: string,
  variant: string,
  options: vm.ScriptOptions,
  wrap: () => ScriptSource,
): vm.Script | undefined {
  const {filename, columnOffset} = options
  if (!filename) return undefined
  for (const key in options) if (!KNOWN_OPTIONS.has(key)) return undefined
  if (canImport) importers.set(filename, options.importModuleDynamically)

  const versions = compiled.get(filename) ?? []
  const known = versions.find((version) => version.code === code && version.variant === variant)
  if (known) return known.script
  const {source, lineOffset} = withLocalBuiltins(filename, wrap())
  const importModuleDynamically = importerOf(filename)
  const script = canShare(code)
    ? new Script(source, {filename, lineOffset, columnOffset, importModuleDynamically})
    : undefined
  compiled.set(filename, [{code, variant, script}, ...versions].slice(0, MAX_VERSIONS))
  return script
}

/** For Jest 30. The function's head has a line of its own, so no position in the module moves. */
function sharedFunction(code: string, parameters: string[], options: vm.CompileFunctionOptions) {
  const head = `(function (${parameters.join(', ')}) {\n`
  const wrap = () => ({source: `${head}${code}\n})`, lineOffset: -1})
  const {parsingContext} = options
  const script = parsingContext && sharedScript(code, head, options as vm.ScriptOptions, wrap)
  return script ? script.runInContext(parsingContext) : compileFunction(code, parameters, options)
}

/** For Jest 27 to 29, which wrap `code` themselves. `new` gives what the function returns. */
const sharedScriptClass = (code: string) =>
  function (source: string, options: vm.ScriptOptions) {
    const variant = `${source.length} ${options.columnOffset}`
    const script = sharedScript(code, variant, options, () => ({source, lineOffset: 0}))
    return script ?? new Script(source, options)
  }

/** The object and method that compile a CommonJS module. They moved within Jest 30. */
export function findCompiler(runtime: object): [Record<string, Compile>, string] | undefined {
  const places: [unknown, string][] = [
    [runtime, 'createScriptFromCode'],
    [(runtime as {executor?: object}).executor, 'compile'],
  ]
  return (places as [Record<string, Compile> | undefined, string][]).find(
    (place): place is [Record<string, Compile>, string] =>
      typeof place[0]?.[place[1]] === 'function',
  )
}

/**
 * Jest's own compile method still runs, and so chooses the wrapper and the options. `vm` is patched
 * only during that call, when no test code can run.
 */
export function shareScripts(runtime: Runtime, testPath: string): void {
  const [owner, method] = findCompiler(runtime) ?? []
  if (!owner || !method) return
  const compile = owner[method]!.bind(owner)

  owner[method] = (...args) => {
    const [code, filename] = args
    const isVmMocked = vm.Script !== Script || vm.compileFunction !== compileFunction
    // To keep a test file's script would only cost memory.
    if (filename === testPath || isVmMocked) return compile(...args)
    try {
      Object.assign(vm, {Script: sharedScriptClass(code), compileFunction: sharedFunction})
      return compile(...args)
    } catch {
      // Jest compiles it again below, so that a syntax error is worded and placed as without us.
    } finally {
      Object.assign(vm, {Script, compileFunction})
    }
    return compile(...args)
  }
}

/** Jest's handlers hold on to their test file's whole context. */
export function releaseImporters(): void {
  importers.clear()
}
