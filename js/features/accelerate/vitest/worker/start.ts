import {isPrivateFolder} from '../../shared/cache-folder'
import {CACHE_VARIABLE, SAVE_CACHE, usesLoaderInternals, workerArguments} from '../constants'
import {hideArguments} from './arguments'
import {CodeCache} from './code-cache'
import {cacheCommonJs} from './compile-commonjs'
import {cacheEsModules, cacheExportNames} from './compile-esm'
import {takeInternals} from './esm-internals'
import {cacheRequireResolution} from './resolve-commonjs'
import {cacheImportResolution} from './resolve-esm'

export function speedUpLoading(preload: string): void {
  const cacheFolder = process.env[CACHE_VARIABLE]
  delete process.env[CACHE_VARIABLE]
  hideArguments(workerArguments(preload))
  const internals = usesLoaderInternals() ? takeInternals() : {}
  // A thread that a test starts inherits the arguments, but not the variable.
  if (cacheFolder === undefined) return

  cacheRequireResolution()
  cacheImportResolution(internals)

  if (!CodeCache.isSupported || !isPrivateFolder(cacheFolder)) return
  const cache = new CodeCache(cacheFolder)
  cacheCommonJs(cache)
  cacheEsModules(internals, cache)
  cacheExportNames(internals, cache)
  Object.defineProperty(process, SAVE_CACHE, {value: () => cache.save()})
}
