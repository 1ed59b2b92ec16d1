// The parts of Node's ES module loader that only `--expose-internals` can reach.
import {Loader} from './node-loader'

export interface Resolution {
  url: string
  format?: string | null
}

/**
 * Node's cache of its default resolver's results. It lies below any hooks that the user registers.
 */
export interface ResolveCache {
  serializeKey(specifier: string, attributes: object): string
  get(key: string, parentUrl: string | undefined): Resolution | undefined
  set(key: string, parentUrl: string | undefined, resolution: Resolution): unknown
}

export interface ModuleWrap {
  createCachedData(): Buffer
}

export interface EsmLoader {
  load(url: string, context: {importAttributes?: object}): unknown
}

/** `input` is the source on Node 20, and an object that holds it on Node 24. */
type Translator = (this: unknown, url: string, input: unknown, ...rest: unknown[]) => unknown

export interface Internals {
  loader?: EsmLoader
  resolveCache?: ResolveCache
  translators?: Map<string, Translator>
  compile?: (url: string, source: string, loader: object) => ModuleWrap
  lexer?: {parse(source: string): unknown}
}

/**
 * Takes the internals that this Node has, then undoes `--expose-internals` so that a test cannot
 * tell.
 */
export function takeInternals(): Internals {
  const internals: Internals = {
    loader: unlessThrows(() =>
      require('internal/modules/esm/loader').getOrInitializeCascadedLoader(),
    ),
    resolveCache: unlessThrows(
      () => require('internal/modules/esm/module_map').ResolveCache.prototype,
    ),
    translators: unlessThrows(() => require('internal/modules/esm/translators').translators),
    compile: unlessThrows(() => require('internal/modules/esm/utils').compileSourceTextModule),
    lexer: unlessThrows(() => require('internal/deps/cjs-module-lexer/lexer')),
  }
  unlessThrows(closeInternals)
  return internals
}

function unlessThrows<T>(get: () => T): T | undefined {
  try {
    return get()
  } catch {
    return undefined
  }
}

function closeInternals(): void {
  const isPublic = (id: string) => !id.startsWith('internal/')
  Loader.builtinModules = Object.freeze(Loader.builtinModules.filter(isPublic))
  const builtin = require('internal/modules/helpers').loadBuiltinModule('module')
  builtin.syncExports()
  const Builtin = builtin.constructor
  const open = [...Builtin.map.keys()].filter(Builtin.canBeRequiredByUsers)
  Builtin.setRealmAllowRequireByUsers(open.filter(isPublic))
}

/** A URL with a query or a fragment asks for another instance of a module, and is left to Node. */
export const isDependencyUrl = (url: string): boolean =>
  url.startsWith('file:///') && url.includes('/node_modules/') && !/[?#]/.test(url)
