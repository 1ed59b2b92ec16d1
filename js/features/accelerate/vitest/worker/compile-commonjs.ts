// Compiles the CommonJS files of dependencies with the code cache. Node still finds and reads them.
import {dirname} from 'node:path'
import process from 'node:process'
import {Script} from 'node:vm'
import type {CodeCache} from './code-cache'
import {mayNeedLoader} from './dynamic-code'
import {isDependency, isUnpatched, Loader} from './node-loader'

// The wrapper has its own line, which `lineOffset` subtracts, so that positions match the file.
const OPENING = '(function (exports, require, module, __filename, __dirname) {\n'

const originalCompile = Loader.prototype._compile

export function cacheCommonJs(cache: CodeCache): void {
  if (!isUnpatched(originalCompile, 'wrapSafe(')) return
  const {wrap} = Loader
  const wrapper = wrap('')

  Loader.prototype._compile = function (source, filename, ...rest) {
    const [format = 'commonjs'] = rest
    const isPlain = format === 'commonjs' && Loader.wrap === wrap && wrap('') === wrapper
    // Only Node can register a file's source map.
    const isOurs = isPlain && isDependency(filename) && !process.sourceMapsEnabled
    const script = isOurs && compile(cache, source, filename)
    if (!script) return originalCompile.call(this, source, filename, ...rest)
    const body = script.runInThisContext() as (...args: unknown[]) => unknown
    return body.call(
      this.exports,
      this.exports,
      requireOf(this, filename),
      this,
      filename,
      dirname(filename),
    )
  }
}

function compile(cache: CodeCache, source: string, filename: string): Script | undefined {
  const entry = cache.entry(filename, source)
  if (!entry.saved && mayNeedLoader(source)) return undefined
  const body = source.startsWith('#!') ? `//${source.slice(2)}` : source
  try {
    const options = {filename, lineOffset: -1, cachedData: entry.saved}
    const script = new Script(`${OPENING}${body}\n})`, options)
    if (script.cachedDataRejected !== false) entry.fill(() => script.createCachedData())
    return script
  } catch {
    // Node reports the syntax error, or finds that this is an ES module.
    return undefined
  }
}

/** Node does not export the function that makes a module's own `require`. */
function requireOf(module: NodeJS.Module, filename: string): NodeJS.Require {
  let originalRequire: NodeJS.Require | undefined
  // Node passes one to any code that it compiles. That is too slow for every module, so it is done
  // on demand.
  const originalResolve = () =>
    (originalRequire ??= originalCompile.call(module, 'return require', filename) as NodeJS.Require)
      .resolve
  const require = (id: string) => module.require(id)
  const resolve = (request: string, options?: {paths?: string[]}) =>
    originalResolve()(request, options)
  resolve.paths = (request: string) => originalResolve().paths(request)
  require.resolve = resolve
  require.main = process.mainModule
  require.extensions = Loader._extensions
  require.cache = Loader._cache
  return require
}
