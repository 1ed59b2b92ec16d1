import {isNode} from '../shared/is-node'

/** The pools whose workers are Node's own processes or threads. */
export const POOLS = ['forks', 'threads', 'vmForks', 'vmThreads']

/** Why this runtime's loader has to be left alone, if it has. */
export function reasonToLeaveLoader(): string | undefined {
  if (!isNode()) return 'it needs Node'
  if (process.versions.pnp) return "Yarn Plug'n'Play loads the modules"
  if (process.env.NODE_V8_COVERAGE) return 'NODE_V8_COVERAGE is set'
  return undefined
}
