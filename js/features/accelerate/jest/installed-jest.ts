// Finds the packages of the Jest that is running, or of a project's Jest, hoisted or not.
import {createRequire} from 'node:module'
import {dirname, join} from 'node:path'

const JEST_CONFIG = /[\\/]jest-config[\\/]build[\\/]index\.js$/

/** The chains of dependencies that lead from a project to `@jest/core`. */
const DEPENDENCY_CHAINS = [
  ['jest', '@jest/core'],
  ['react-scripts', 'jest', '@jest/core'],
  ['jest-cli', '@jest/core'],
]

/** A `require` that reaches the packages of the project's Jest, if it has one. */
export function requireFromJest(projectDir: string): NodeJS.Require | undefined {
  for (const chain of DEPENDENCY_CHAINS) {
    try {
      return chain.reduce(
        (from, name) => createRequire(from.resolve(`${name}/package.json`)),
        createRequire(join(projectDir, 'package.json')),
      )
    } catch {
      // Try the next chain.
    }
  }
  return undefined
}

/** The option that names the runtime. Jest warns of the other one. */
export function runtimeOption(): 'runtime' | 'moduleLoader' {
  const running = Object.keys(require.cache).find((file) => JEST_CONFIG.test(file))
  const manifest = running
    ? require(join(dirname(running), '..', 'package.json'))
    : requireFromJest(process.cwd())?.('./package.json')
  return parseInt(manifest?.version) < 28 ? 'moduleLoader' : 'runtime'
}
