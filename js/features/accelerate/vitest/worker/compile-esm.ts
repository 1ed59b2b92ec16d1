// Compiles the ES modules of dependencies with the code cache. Node still links and runs them.
import process from 'node:process'
import type {CodeCache} from './code-cache'
import {mayNeedLoader} from './dynamic-code'
import {isDependencyUrl, type Internals, type ModuleWrap} from './esm-internals'
import {isUnpatched} from './node-loader'

const {parse, stringify} = JSON

export function cacheEsModules({loader, translators, compile}: Internals, cache: CodeCache): void {
  const translate = translators?.get('module')
  if (!loader || !translators || !translate || !compile) return
  // Node aborts if that constructor gets other arguments than it expects.
  if (!isUnpatched(compile, 'new ModuleWrap(url, undefined, source, 0, 0, hostDefinedOption)'))
    return
  const Wrap = compile('probe:', '', loader).constructor as new (...args: unknown[]) => ModuleWrap
  const decoder = new TextDecoder()
  const textOf = (source: unknown) => (ArrayBuffer.isView(source) ? decoder.decode(source) : source)

  translators.set('module', function (url, input, ...rest) {
    // Only Node can register a file's source map.
    const isOurs = isDependencyUrl(url) && !process.sourceMapsEnabled
    const source = isOurs && textOf((input as {source?: unknown} | null)?.source ?? input)
    if (typeof source !== 'string') return translate.call(this, url, input, ...rest)

    const entry = cache.entry(url, source)
    try {
      if (entry.saved) return new Wrap(url, undefined, source, 0, 0, entry.saved)
    } catch {
      // V8 has rejected the code.
    }
    const wrap = translate.call(this, url, input, ...rest)
    // An evaluated module has no `createCachedData`. A second, unevaluated copy has, and V8 shares
    // the code between the two.
    if (!mayNeedLoader(source)) entry.fill(() => compile(url, source, loader).createCachedData())
    return wrap
  })
}

/** To import a CommonJS file, Node scans it for exports: up to Node 22, slowly, in JavaScript. */
export function cacheExportNames({lexer}: Internals, cache: CodeCache): void {
  const scan = lexer?.parse
  if (!lexer || typeof scan !== 'function') return
  lexer.parse = (source) => {
    const entry = cache.entry(undefined, source)
    if (entry.saved) return parse(entry.saved.toString())
    const names = scan(source)
    const json = stringify(names)
    entry.fill(() => Buffer.from(json))
    return names
  }
}
