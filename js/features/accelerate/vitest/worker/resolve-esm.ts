// Node caches a resolution for one importer. This shares it among all importers that would get the
// same result.
import * as fs from 'node:fs'
import {sep} from 'node:path'
import {fileURLToPath} from 'node:url'
import {isDependencyUrl, type EsmLoader, type Internals, type Resolution} from './esm-internals'
import {Folder} from './folder-cache'
import {isPackageName, joinPlain} from './specifiers'

const {readFileSync} = fs

/** What Node adds to a specifier with no import attributes, to make its key. */
const KEY_SUFFIX = '::'

const folderOf = (url: string) => url.slice(0, url.lastIndexOf('/'))

const pathOf = (url: string) =>
  sep !== '/' || url.includes('%') ? fileURLToPath(url) : url.slice('file://'.length)

/**
 * The cache key: the URL of a relative specifier, or a package's name with the folder that it is
 * looked up from.
 */
function sharedKey(nodeCacheKey: string, parentUrl: string | undefined): string | undefined {
  if (!nodeCacheKey.endsWith(KEY_SUFFIX) || !parentUrl || !isDependencyUrl(parentUrl))
    return undefined
  const specifier = nodeCacheKey.slice(0, -KEY_SUFFIX.length)
  const folder = folderOf(parentUrl)
  if (isPackageName(specifier))
    return `${Folder.at(pathOf(folder)).lookupRoot(specifier)}\0${specifier}`
  return joinPlain(folder, specifier, '/')
}

/**
 * Leaves a `.js` file of a package with no `type` to Node, whose choice of format depends on its
 * version.
 */
function findFile(url: string): Resolution | undefined {
  if (!isDependencyUrl(url)) return undefined
  const folder = Folder.at(pathOf(folderOf(url)))
  const name = url.slice(url.lastIndexOf('/') + 1)
  if (!folder.isRealPath() || folder.kindOf(name) !== 'file') return undefined
  const isModule =
    name.endsWith('.mjs') || (name.endsWith('.js') && folder.packageScope()?.type === 'module')
  return isModule ? {url, format: 'module'} : undefined
}

export function cacheImportResolution({resolveCache, loader}: Internals): void {
  if (resolveCache?.serializeKey?.('a', {}) !== `a${KEY_SUFFIX}`) return
  const {get, set} = resolveCache
  const resolved = new Map<string, Resolution>()
  const unread = new Set<string>()

  function remember(key: string | undefined, resolution: Resolution | undefined) {
    if (key && resolution) resolved.set(key, resolution)
    if (resolution?.format === 'module') unread.add(resolution.url)
    return resolution
  }

  resolveCache.get = function (nodeCacheKey, parentUrl) {
    const key = sharedKey(nodeCacheKey, parentUrl)
    if (!key) return get.call(this, nodeCacheKey, parentUrl)
    return resolved.get(key) ?? remember(key, findFile(key))
  }
  resolveCache.set = function (nodeCacheKey, parentUrl, resolution) {
    remember(sharedKey(nodeCacheKey, parentUrl), resolution)
    if (isDependencyUrl(resolution.url))
      Folder.at(pathOf(folderOf(resolution.url))).markAsRealPath()
    return set.call(this, nodeCacheKey, parentUrl, resolution)
  }

  if (loader && process.versions.node.startsWith('20.')) readSynchronously(loader, unread)
}

/**
 * Node 20 reads each module in four trips through the thread pool. With hooks registered it does not
 * use its resolve cache, so a URL in `unread` has no hook waiting for it.
 */
function readSynchronously(loader: EsmLoader, unread: Set<string>): void {
  const {load} = loader
  loader.load = async function (url, context) {
    const hasAttributes = Object.keys(context.importAttributes ?? {}).length > 0
    if (hasAttributes || !unread.delete(url) || !isDependencyUrl(url)) {
      return load.call(this, url, context)
    }
    const source = readFileSync(pathOf(url), 'utf8').replace(/^\uFEFF/, '')
    return {format: 'module', responseURL: url, source}
  }
}
