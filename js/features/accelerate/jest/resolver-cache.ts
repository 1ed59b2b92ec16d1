// Remembers the resolver's answers. Jest's own cache comes after `moduleNameMapper`, whose patterns
// and targets it works through up to five times for each `require`.
import type {ResolveOptions, Resolver} from './types'

/** What one specifier in one file leads to. A failure is never remembered. */
interface Answers {
  path?: string | null
  mock?: string | null
  id?: string
}

type AnswersByFile = Map<string, Map<string | undefined, Answers>>

const NO_CONDITIONS: readonly string[] = []

/** The resolver's methods, each bound to it, so that it is `this` in all its own code. */
function boundMethods(resolver: Resolver): Record<string, unknown> {
  const prototype = Object.getPrototypeOf(resolver)
  const methods = Object.entries(Object.getOwnPropertyDescriptors(prototype)).filter(
    ([name, {value}]) => name !== 'constructor' && typeof value === 'function',
  )
  return Object.fromEntries(methods.map(([name, {value}]) => [name, value.bind(resolver)]))
}

export function rememberingResolver(resolver: Resolver): Resolver {
  // Export conditions differ between environments. A runtime passes the same few arrays of them.
  const byConditions = new Map<string, AnswersByFile>()
  const byIdentity = new WeakMap<readonly string[], AnswersByFile>()

  function answersFor(from: string, name: string | undefined, options?: ResolveOptions): Answers {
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
    let answers = byName.get(name)
    if (!answers) byName.set(name, (answers = {path: undefined, mock: undefined, id: undefined}))
    return answers
  }

  const overrides: Resolver = {
    resolveModule(from, name, options) {
      return (answersFor(from, name, options).path ??= resolver.resolveModule(from, name, options))
    },
    getMockModule(from, name, options) {
      const answers = answersFor(from, name, options)
      if (answers.mock === undefined) answers.mock = resolver.getMockModule(from, name, options)
      return answers.mock
    },
    getModuleID(virtualMocks, from, name, options) {
      // A virtual mock changes the id, for this test file only.
      const answers: Answers = virtualMocks.size > 0 ? {} : answersFor(from, name, options)
      return (answers.id ??= resolver.getModuleID(virtualMocks, from, name, options))
    },
  }
  return Object.assign(Object.create(resolver), boundMethods(resolver), overrides)
}
