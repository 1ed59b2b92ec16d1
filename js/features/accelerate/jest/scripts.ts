// Compiles a module once. A `vm.Script` belongs to no context: it keeps its bytecode, and each run
// of it gives a new function, with no value in common with the last.
import vm from 'node:vm'
import type {Runtime} from './types'

const {Script, compileFunction} = vm

type Importer = vm.ScriptOptions['importModuleDynamically']
type Compile = (code: string, filename: string) => unknown

/** Only then does `import()` reach Jest. Otherwise Node rejects it, alike in every test file. */
const canImport = 'SourceTextModule' in vm

/** Also matches in comments and strings, which costs time only. */
const MENTIONS_IMPORT = /\bimport\s*[(./]/

interface Compiled {
  code: string
  /** All but the code that went into the script. */
  variant: string
  script: vm.Script
}

const compiled = new Map<string, Compiled>()

/** Jest's handlers of `import()` for the test file that is running, by module. */
const importers = new Map<string, Importer>()

/** Reached by code that builds its `import()` from strings. Holds on to no test file. */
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
  wrap: (code: string) => string,
): vm.Script {
  const filename = options.filename!
  if (canImport) importers.set(filename, options.importModuleDynamically)
  const known = compiled.get(filename)
  if (known?.code === code && known.variant === variant) return known.script
  const script = new Script(wrap(code), {...options, importModuleDynamically: importerOf(filename)})
  compiled.set(filename, {code, variant, script})
  return script
}

/** For Jest 30. The function's head has a line of its own, so no position in the module moves. */
function sharedFunction(code: string, parameters: string[], options: vm.CompileFunctionOptions) {
  const {parsingContext, ...scriptOptions} = options
  const head = `(function (${parameters.join(', ')}) {\n`
  return sharedScript(
    code,
    head,
    {...scriptOptions, lineOffset: -1} as vm.ScriptOptions,
    (body) => `${head}${body}\n})`,
  ).runInContext(parsingContext!)
}

/** The object and method that compile a CommonJS module. They moved in Jest 30.4. */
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
 * Jest's own method still runs, and so chooses the wrapper and the options. While it does, and no
 * test's code can, its call to `vm` comes to us.
 */
export function shareScripts(runtime: Runtime, testPath: string): void {
  const [owner, method] = findCompiler(runtime) ?? []
  if (!owner || !method) return
  const compile = owner[method]!.bind(owner)

  owner[method] = (code, filename) => {
    // A late `import()` from a shared script would load a module into the next test file.
    const isPrivate = filename === testPath || (canImport && MENTIONS_IMPORT.test(code))
    const isVmMocked = vm.Script !== Script || vm.compileFunction !== compileFunction
    if (isPrivate || isVmMocked) return compile(code, filename)

    // For Jest 27 to 29. `new` on a function gives the object that it returns.
    function SharedScript(wrapped: string, options: vm.ScriptOptions) {
      const variant = `${wrapped.length} ${options.columnOffset}`
      return sharedScript(code, variant, options, () => wrapped)
    }
    try {
      Object.assign(vm, {Script: SharedScript, compileFunction: sharedFunction})
      return compile(code, filename)
    } catch {
      // Jest compiles it again below, so that a syntax error is worded and placed as without us.
    } finally {
      Object.assign(vm, {Script, compileFunction})
    }
    return compile(code, filename)
  }

  const teardown = runtime.teardown.bind(runtime)
  runtime.teardown = () => {
    importers.clear()
    teardown()
  }
}
