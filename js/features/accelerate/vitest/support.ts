import {isNodeRuntime} from '../shared/is-node-runtime'

/** The pools whose workers are Node's own processes or threads. */
export const POOLS = ['forks', 'threads', 'vmForks', 'vmThreads']

/** Why the module loader cannot be patched on this runtime, if it cannot. */
export function whyLoaderIsUnpatched(): string | undefined {
  if (!isNodeRuntime()) return 'it needs Node'
  if (process.versions.pnp) return "Yarn Plug'n'Play loads the modules"
  if (process.env.NODE_V8_COVERAGE) return 'NODE_V8_COVERAGE is set'
  return undefined
}
