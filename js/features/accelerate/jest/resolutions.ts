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

/** Keyed by the export conditions, which differ between environments. */
export type ResolutionMemory = Map<string, AnswersByFile>

export function rememberingResolver(resolver: Resolver, memory: ResolutionMemory): Resolver {
  // A runtime passes the same few arrays of conditions again and again.
  const byIdentity = new Map<readonly string[] | undefined, AnswersByFile>()

  function answersFor(from: string, name: string | undefined, options?: ResolveOptions): Answers {
    for (const key in options) if (key !== 'conditions') return {}
    const conditions = options?.conditions
    let byFile = byIdentity.get(conditions)
    if (!byFile) {
      const key = JSON.stringify(options ?? null)
      byFile = memory.get(key) ?? new Map()
      memory.set(key, byFile)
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
  return Object.setPrototypeOf(overrides, resolver)
}
