// For `doctor`: which parts of `accelerate` find their seam in a project's Jest.
import {defaultExport} from './base-runtime'
import {requireFromJest} from './installed-jest'
import {findCompiler} from './scripts'

export interface PartStatus {
  on: boolean
  reason?: string
}

export interface JestStatus {
  version: string
  parts: {modules: PartStatus; styles: PartStatus}
}

/** Undefined if the project has no Jest. Says nothing of the project's configuration. */
export function jestStatus(projectDir: string): JestStatus | undefined {
  const fromJest = requireFromJest(projectDir)
  if (!fromJest) return undefined
  const {version} = fromJest('./package.json') as {version: string}

  function probe(seam: string, isThere: () => boolean): PartStatus {
    if (process.env.FERRET_DOM === 'js') return {on: false, reason: 'FERRET_DOM is js'}
    try {
      if (isThere()) return {on: true}
    } catch {
      // A Jest that cannot be probed is not one that we know.
    }
    return {on: false, reason: `ferret-dom does not know how Jest ${version} ${seam}`}
  }
  return {
    version,
    parts: {
      modules: probe('compiles a module', () => !!findCompiler(idleRuntime(fromJest))),
      styles: probe('transforms a module', () => transformsBeforeRunning(fromJest)),
    },
  }
}

const transformsBeforeRunning = (fromJest: NodeJS.Require) =>
  typeof fromJest('@jest/transform').createScriptTransformer === 'function'

/** Some seams exist only on an instance. This one is given nothing to run. */
function idleRuntime(fromJest: NodeJS.Require): object {
  const Runtime = defaultExport<new (...args: unknown[]) => object>(fromJest('jest-runtime'))
  const config = {...fromJest('jest-config').defaults, sandboxInjectedGlobals: []}
  return new Runtime(config, {moduleMocker: {}}, {}, {}, new Map(), {}, '', {})
}
