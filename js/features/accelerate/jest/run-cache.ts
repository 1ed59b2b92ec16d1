// What a worker remembers of one project, for one run.
import {rememberingResolver} from './resolutions'
import type {RememberedFile} from './sources'
import type {Resolver} from './types'

export interface RunMemory {
  files: Map<string, RememberedFile>
  resolver: Resolver
}

interface ResolverClass {
  clearDefaultResolverCache?(): void
}

let memories = new WeakMap<Resolver, RunMemory>()
const followed = new WeakSet<ResolverClass>()

/**
 * In watch mode one process can make many runs. Jest starts each by clearing its resolver's cache,
 * and we forget at the same moment. Without that signal, nothing is remembered.
 */
export function runMemory(resolver: Resolver): RunMemory | undefined {
  const resolverClass = resolver.constructor as ResolverClass
  if (!followed.has(resolverClass)) {
    const clear = resolverClass.clearDefaultResolverCache
    if (typeof clear !== 'function') return undefined
    resolverClass.clearDefaultResolverCache = function () {
      memories = new WeakMap()
      clear.call(this)
    }
    followed.add(resolverClass)
  }
  let memory = memories.get(resolver)
  if (!memory) {
    memory = {files: new Map(), resolver: rememberingResolver(resolver)}
    memories.set(resolver, memory)
  }
  return memory
}
