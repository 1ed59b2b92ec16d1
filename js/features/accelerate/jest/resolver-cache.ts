// Caches the resolver's results. Jest's own cache comes after `moduleNameMapper`, whose patterns
// and targets it works through up to five times for each `require`.
import type {ResolveOptions, Resolver} from './types'

/** What one specifier in one file resolves to. A failure is never cached. */
interface Resolution {
  path?: string | null
  mock?: string | null
  id?: string
}

type ResolutionsByFile = Map<string, Map<string | undefined, Resolution>>

const NO_CONDITIONS: readonly string[] = []

/** The resolver's methods, each bound to it, so that it is `this` in all its own code. */
function boundMethods(resolver: Resolver): Record<string, unknown> {
  const prototype = Object.getPrototypeOf(resolver)
  const methods = Object.entries(Object.getOwnPropertyDescriptors(prototype)).filter(
    ([name, {value}]) => name !== 'constructor' && typeof value === 'function',
  )
  return Object.fromEntries(methods.map(([name, {value}]) => [name, value.bind(resolver)]))
}

export function cachingResolver(resolver: Resolver): Resolver {
  // Export conditions differ between environments. A runtime passes the same few arrays of them.
  const byConditions = new Map<string, ResolutionsByFile>()
  const byIdentity = new WeakMap<readonly string[], ResolutionsByFile>()

  function resolutionFor(
    from: string,
    name: string | undefined,
    options?: ResolveOptions,
  ): Resolution {
    for (const key in options) if (key !== 'conditions') return {}
    const conditions = options?.conditions ?? NO_CONDITIONS
    let byFile = byIdentity.get(conditions)
    if (!byFile) {
      const key = JSON.stringify(options?.conditions ?? null)
      byFile = byConditions.get(key) ?? new Map()
      byConditions.set(key, byFile)
      byIdentity.set(conditions, byFile)
    }
    let byName = byFile.get(from)
    if (!byName) byFile.set(from, (byName = new Map()))
    let resolution = byName.get(name)
    if (!resolution)
      byName.set(name, (resolution = {path: undefined, mock: undefined, id: undefined}))
    return resolution
  }

  const overrides: Resolver = {
    resolveModule(from, name, options) {
      return (resolutionFor(from, name, options).path ??= resolver.resolveModule(
        from,
        name,
        options,
      ))
    },
    getMockModule(from, name, options) {
      const resolution = resolutionFor(from, name, options)
      if (resolution.mock === undefined)
        resolution.mock = resolver.getMockModule(from, name, options)
      return resolution.mock
    },
    getModuleID(virtualMocks, from, name, options) {
      // A virtual mock changes the id, for this test file only.
      const resolution: Resolution = virtualMocks.size > 0 ? {} : resolutionFor(from, name, options)
      return (resolution.id ??= resolver.getModuleID(virtualMocks, from, name, options))
    },
  }
  return Object.assign(Object.create(resolver), boundMethods(resolver), overrides)
}
