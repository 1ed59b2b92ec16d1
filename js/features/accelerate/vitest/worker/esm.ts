// Resolves, reads and compiles the ES modules of dependencies with less work, on Node 20.
import * as fs from 'node:fs'
import {fileURLToPath} from 'node:url'
import type {CodeCache} from './code-cache'
import {mayNeedLoader} from './dynamic-code'
import type {EsmLoader, Internals, ModuleWrap, Resolution} from './esm-internals'
import {isPackageName, joinPlain, kindOf, lookupRoot} from './resolutions'

const {readFileSync} = fs
const {parse, stringify} = JSON

/** With no query, and no escape that would make the URL differ from the path. */
const isDependencyUrl = (url: string) =>
  url.startsWith('file:///') && url.includes('/node_modules/') && !/[?#]/.test(url)

const folderOf = (url: string) => url.slice(0, url.lastIndexOf('/'))

const pathOf = (url: string) =>
  process.platform === 'win32' || url.includes('%')
    ? fileURLToPath(url)
    : url.slice('file://'.length)

export function shortenImports(loader: EsmLoader): void {
  const {defaultResolve, load} = loader
  const resolved = new Map<string, Resolution>()
  /** By folder and extension: what Node said of the first such file holds for the others. */
  const formats = new Map<string, Resolution['format']>()
  const formatKey = (url: string) => `${folderOf(url)}/*${/\.[cm]?js$/.exec(url)?.[0] ?? url}`
  const resolvedWithoutHooks = new Set<string>()

  function resolve(specifier: string, parentUrl: string, askNode: () => Resolution): Resolution {
    const folder = folderOf(parentUrl)
    const url = joinPlain(folder, specifier, '/')
    const key = url ?? (isPackageName(specifier) && `${lookupRoot(pathOf(folder))}\0${specifier}`)
    if (!key) return askNode()
    let resolution = resolved.get(key)
    if (!resolution) {
      const isKnown = url && formats.has(formatKey(url)) && kindOf(pathOf(url)) === 'file'
      resolution = isKnown ? {url, format: formats.get(formatKey(url))} : askNode()
      resolved.set(key, resolution)
      if (!isKnown) formats.set(formatKey(resolution.url), resolution.format)
    }
    return resolution
  }

  loader.defaultResolve = function (specifier, parentUrl, attributes) {
    const askNode = () => defaultResolve.call(this, specifier, parentUrl, attributes)
    const isOurs = parentUrl && isDependencyUrl(parentUrl)
    const resolution = isOurs ? resolve(specifier, parentUrl, askNode) : askNode()
    if (resolution.format === 'module') resolvedWithoutHooks.add(resolution.url)
    return resolution
  }

  // Node reads each file in four trips through the thread pool.
  loader.load = async function (url, context) {
    const isPlain = Object.keys(context.importAttributes ?? {}).length === 0
    if (!isPlain || !resolvedWithoutHooks.delete(url) || !isDependencyUrl(url)) {
      return load.call(this, url, context)
    }
    const source = readFileSync(pathOf(url), 'utf8').replace(/^\uFEFF/, '')
    return {format: 'module', responseURL: url, source}
  }
}

export function cacheEsModules({loader, compile}: Internals, cache: CodeCache): void {
  const translate = loader.translators.get('module')!
  const Wrap = compile('ferret-dom:probe', '').constructor as new (...args: unknown[]) => ModuleWrap
  const decoder = new TextDecoder()

  loader.translators.set('module', function (this: EsmLoader, url, content, ...rest) {
    const source = content instanceof Uint8Array ? decoder.decode(content) : content
    if (typeof source !== 'string' || !isDependencyUrl(url) || process.sourceMapsEnabled) {
      return translate.call(this, url, content, ...rest)
    }
    const slot = cache.slot(url, source)
    try {
      if (slot.saved) return new Wrap(url, undefined, source, 0, 0, slot.saved)
    } catch {
      // V8 has rejected the code.
    }
    const wrap = translate.call(this, url, source, ...rest)
    // A module that has run cannot be saved. Its twin can, and V8 gives the two the same code.
    if (!mayNeedLoader(source)) slot.fill(() => compile(url, source, loader).createCachedData())
    return wrap
  })
}

/** To import a CommonJS file, Node scans all of it for the names that it exports. */
export function cacheExportNames({lexer}: Internals, cache: CodeCache): void {
  const scan = lexer.parse
  lexer.parse = (source) => {
    const slot = cache.slot(undefined, source)
    if (slot.saved) return parse(slot.saved.toString())
    const names = scan(source)
    const json = stringify(names)
    slot.fill(() => Buffer.from(json))
    return names
  }
}
