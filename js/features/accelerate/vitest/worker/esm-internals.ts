// The ES module loader of Node 20, which only `--expose-internals` can reach.
import {Loader} from './node-loader'

export interface Resolution {
  url: string
  format?: string | null
}

export interface ModuleWrap {
  createCachedData(): Buffer
}

type Attributes = Record<string, string> | undefined

export interface EsmLoader {
  /** Not called while hooks from `module.register` are in place. */
  defaultResolve(
    specifier: string,
    parentUrl: string | undefined,
    attributes: Attributes,
  ): Resolution
  load(
    url: string,
    context: {format?: string | null; importAttributes: Attributes},
  ): Promise<unknown>
  translators: Map<string, (url: string, source: unknown, ...rest: unknown[]) => unknown>
}

export interface Internals {
  loader: EsmLoader
  compile(url: string, source: string, loader?: EsmLoader): ModuleWrap
  lexer: {parse(source: string): {exports: string[]; reexports: string[]}}
}

/** Takes what is needed, and closes the internals again so that a test cannot tell. */
export function takeInternals(): Internals | undefined {
  try {
    try {
      const internals: Internals = {
        loader: require('internal/modules/esm/loader').getOrInitializeCascadedLoader(),
        compile: require('internal/modules/esm/utils').compileSourceTextModule,
        lexer: require('internal/deps/cjs-module-lexer/lexer'),
      }
      const {loader, compile, lexer} = internals
      const methods = [loader.defaultResolve, loader.load, loader.translators.get('module')]
      const isWhole = [...methods, compile, lexer.parse].every((it) => typeof it === 'function')
      return isWhole ? internals : undefined
    } finally {
      closeInternals()
    }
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
