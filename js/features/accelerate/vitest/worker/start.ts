import {join} from 'node:path'
import {isPrivateFolder} from '../cache-folder'
import {
  SAVE_CACHE,
  SETTINGS_VARIABLE,
  usesLoaderInternals,
  workerArguments,
  type WorkerSettings,
} from '../settings'
import {CodeCache} from './code-cache'
import {cacheCommonJs} from './commonjs'
import {cacheEsModules, cacheExportNames, shortenImports} from './esm'
import {takeInternals} from './esm-internals'
import {Loader} from './node-loader'
import {shortenRequires} from './resolutions'

export function speedUpLoading(preload: string): void {
  const json = process.env[SETTINGS_VARIABLE]
  delete process.env[SETTINGS_VARIABLE]
  hideArguments(workerArguments(preload))
  const internals = usesLoaderInternals() ? takeInternals() : undefined
  // A thread that a test starts inherits the arguments, but not the settings.
  if (!json) return
  const {cacheFolder, useNodeCompileCache} = JSON.parse(json) as WorkerSettings

  if (!changesResolution()) {
    shortenRequires()
    if (internals) shortenImports(internals.loader)
  }

  if (!cacheFolder || !isPrivateFolder(cacheFolder) || !CodeCache.isSupported) return
  const cache = new CodeCache(cacheFolder)
  cacheCommonJs(cache)
  if (internals) {
    cacheEsModules(internals, cache)
    cacheExportNames(internals, cache)
  }
  if (useNodeCompileCache) Loader.enableCompileCache?.(join(cacheFolder, `node-${process.version}`))

  const {flushCompileCache} = Loader
  Object.defineProperty(process, SAVE_CACHE, {
    value() {
      cache.save()
      flushCompileCache?.()
    },
  })
}

/** A test may read `execArgv`, and `fork` passes it on. */
function hideArguments(ours: string[]): void {
  const {execArgv} = process
  const start = execArgv.findIndex((_, i) => ours.every((it, j) => execArgv[i + j] === it))
  if (start >= 0) execArgv.splice(start, ours.length)
}

function changesResolution(): boolean {
  const {NODE_OPTIONS = '', NODE_PRESERVE_SYMLINKS} = process.env
  const flags = [NODE_OPTIONS, ...process.execArgv].join(' ')
  return (
    Boolean(NODE_PRESERVE_SYMLINKS) || /--preserve[-_]symlinks|--experimental[-_]policy/.test(flags)
  )
}
