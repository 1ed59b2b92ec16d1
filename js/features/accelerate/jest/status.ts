// For `doctor`: which speed-ups find the internals that they patch in a project's Jest.
import {createContext} from 'node:vm'
import {onUnless, type SpeedUpStatus, type RunnerStatus} from '../shared/speed-up-status'
import {whyTieringIsOff} from '../shared/tiering'
import {defaultExport} from './base-runtime'
import {requireFromJest} from './installed-jest'
import {findCompiler, isShared, shareScripts} from './script-cache'
import type {Runtime} from './types'

/** Undefined if the project has no Jest. Says nothing of the project's configuration. */
export function jestStatus(projectDir: string): RunnerStatus | undefined {
  const fromJest = requireFromJest(projectDir)
  if (!fromJest) return undefined
  const {version} = fromJest('./package.json') as {version: string}

  function probe(action: string, isThere: () => boolean): SpeedUpStatus {
    if (process.env.FERRET_DOM === 'js') return {on: false, reason: 'FERRET_DOM is js'}
    try {
      if (isThere()) return {on: true}
    } catch {
      // A Jest that cannot be probed is not one that we know.
    }
    return {on: false, reason: `ferret-dom does not know how Jest ${version} ${action}`}
  }
  const reason = process.env.FERRET_DOM === 'js' ? 'FERRET_DOM is js' : whyTieringIsOff()
  return {
    version,
    parts: {
      modules: probe('compiles a module', () => sharesScripts(emptyRuntime(fromJest))),
      styles: probe('transforms a module', () => transformsBeforeRunning(fromJest)),
      idle: probe('runs a test', () =>
        Boolean(fromJest('jest-config').defaults.testRunner.match(/jest-circus/)),
      ),
      tiering: onUnless(reason),
    },
  }
}

const transformsBeforeRunning = (fromJest: NodeJS.Require) =>
  typeof fromJest('@jest/transform').createScriptTransformer === 'function'

let probes = 0

/** Has Jest compile an empty module, to see whether its call to `vm` reaches us. */
function sharesScripts(runtime: Runtime): boolean {
  const filename = `probe-${++probes}.js`
  shareScripts(runtime, '')
  const [owner, method] = findCompiler(runtime) ?? []
  if (owner && method) owner[method]!('', filename)
  return isShared(filename)
}

/** Some of the methods that we patch exist only on an instance. This one runs no test. */
function emptyRuntime(fromJest: NodeJS.Require): Runtime {
  const Base = defaultExport<new (...args: unknown[]) => Runtime>(fromJest('jest-runtime'))
  const {defaults} = fromJest('jest-config')
  const config = {...defaults, extraGlobals: [], sandboxInjectedGlobals: []}
  const environment = {moduleMocker: {}, getVmContext: createContext}
  return new Base(config, environment, {isCoreModule: () => false}, {}, new Map(), {}, '', {})
}
