// Builds the runtime for one test file: Jest's own, with a caching resolver, file system and
// transformer.
import {readOptions} from '../shared/options'
import {delayOptimising} from '../shared/tiering'
import {baseRuntime} from './base-runtime'
import {collectFinishedFiles} from './garbage-collection'
import {idleSkipper} from './idle'
import {probeKeeper} from './probes'
import {runCache} from './run-cache'
import {releaseImporters, shareScripts} from './script-cache'
import {takeSettings} from './runtime-settings'
import {cacheTransformOptions, cacheTransforms, withSourceCache} from './source-cache'
import {disableStorages, trackStorages} from './async-local-storage'
import {stylesInstaller} from './styles'
import type {CoverageOptions, Runtime, RuntimeArguments, RuntimeClass} from './types'

const isDebugging = () =>
  process.features.inspector &&
  (require('node:inspector') as typeof import('node:inspector')).url() !== undefined

/** V8's coverage and a debugger work on positions in a script, as Jest would have compiled it. */
const needsJestsScripts = (coverage: CoverageOptions | undefined) =>
  (coverage?.collectCoverage && coverage.coverageProvider === 'v8') ||
  Boolean(process.env.NODE_V8_COVERAGE) ||
  isDebugging()

export function runtimeFactory(distDir: string, runner: string | undefined) {
  const installStyles = stylesInstaller(distDir)
  const keepProbes = probeKeeper(distDir)
  const bases = new WeakMap<object, RuntimeClass>()

  return (args: RuntimeArguments): Runtime => {
    const [config, environment, resolver, transformer, cacheFS, coverage, testPath] = args
    const {runtime: ownRuntime, preset, ...options} = takeSettings(config, environment)
    const {modules, styles, idle, tiering} = readOptions(options)
    if (tiering) delayOptimising()
    const Base =
      bases.get(resolver) ?? baseRuntime(config.rootDir, {runtime: ownRuntime, preset}, runner)
    bases.set(resolver, Base)

    const canTransform = typeof transformer?.transform === 'function'
    const cache = modules && canTransform && cacheFS instanceof Map && runCache(resolver)
    if (cache) {
      args[2] = cache.resolver
      args[4] = withSourceCache(cacheFS, cache.files)
      cacheTransforms(transformer, cache.files)
    }
    if (styles && canTransform) installStyles(environment, transformer)
    const saveProbes = styles ? keepProbes(config, environment) : undefined

    const endSkipping = idle && idleSkipper(distDir)(environment, config, testPath)

    const runtime = new Base(...args)
    const teardown = runtime.teardown?.bind(runtime)
    if (!teardown) return runtime
    if (modules) {
      if (!needsJestsScripts(coverage)) shareScripts(runtime, testPath)
      collectFinishedFiles()
      cacheTransformOptions(runtime)
      trackStorages(runtime)
    }
    runtime.teardown = () => {
      if (endSkipping) endSkipping()
      saveProbes?.()
      releaseImporters()
      disableStorages()
      return teardown()
    }
    return runtime
  }
}
