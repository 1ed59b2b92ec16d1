import {isPrivateFolder} from '../cache-folder'
import {CACHE_VARIABLE, SAVE_CACHE, usesLoaderInternals, workerArguments} from '../settings'
import {hideArguments} from './arguments'
import {CodeCache} from './code-cache'
import {cacheCommonJs} from './compile-commonjs'
import {cacheEsModules, cacheExportNames} from './compile-esm'
import {takeInternals} from './esm-internals'
import {shortenRequires} from './resolve-commonjs'
import {shortenImports} from './resolve-esm'

export function speedUpLoading(preload: string): void {
  const cacheFolder = process.env[CACHE_VARIABLE]
  delete process.env[CACHE_VARIABLE]
  hideArguments(workerArguments(preload))
  const internals = usesLoaderInternals() ? takeInternals() : {}
  // A thread that a test starts inherits the arguments, but not the variable.
  if (cacheFolder === undefined) return

  shortenRequires()
  shortenImports(internals)

  if (!CodeCache.isSupported || !isPrivateFolder(cacheFolder)) return
  const cache = new CodeCache(cacheFolder)
  cacheCommonJs(cache)
  cacheEsModules(internals, cache)
  cacheExportNames(internals, cache)
  Object.defineProperty(process, SAVE_CACHE, {value: () => cache.save()})
}
