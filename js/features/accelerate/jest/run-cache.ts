// A worker's caches for one project and one run.
import {cachingResolver} from './resolver-cache'
import type {CachedFile} from './source-cache'
import type {Resolver} from './types'

export interface RunCache {
  files: Map<string, CachedFile>
  resolver: Resolver
}

interface ResolverClass {
  clearDefaultResolverCache?(): void
}

let caches = new WeakMap<Resolver, RunCache>()
const patchedClasses = new WeakSet<ResolverClass>()

/**
 * In watch mode one process can make many runs. Jest starts each by clearing its resolver's cache,
 * and we clear ours at the same moment. Without that signal, nothing is cached.
 */
export function runCache(resolver: Resolver): RunCache | undefined {
  const resolverClass = resolver.constructor as ResolverClass
  if (!patchedClasses.has(resolverClass)) {
    const clear = resolverClass.clearDefaultResolverCache
    if (typeof clear !== 'function') return undefined
    resolverClass.clearDefaultResolverCache = function () {
      caches = new WeakMap()
      clear.call(this)
    }
    patchedClasses.add(resolverClass)
  }
  let cache = caches.get(resolver)
  if (!cache) {
    cache = {files: new Map(), resolver: cachingResolver(resolver)}
    caches.set(resolver, cache)
  }
  return cache
}
