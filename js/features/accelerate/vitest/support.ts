import {isNodeRuntime} from '../shared/is-node-runtime'

/** The pools whose workers are Node's own processes or threads. */
export const POOLS = ['forks', 'threads', 'vmForks', 'vmThreads']

/** Why this runtime's loader has to be left alone, if it has. */
export function whyLoaderIsUnpatched(): string | undefined {
  if (!isNodeRuntime()) return 'it needs Node'
  if (process.versions.pnp) return "Yarn Plug'n'Play loads the modules"
  if (process.env.NODE_V8_COVERAGE) return 'NODE_V8_COVERAGE is set'
  return undefined
}
