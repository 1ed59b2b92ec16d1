// Adds our arguments and setup files to the resolved configuration of each project.
import {join, resolve} from 'node:path'
import {isNodeRuntime} from '../shared/is-node-runtime'
import type {SpeedUps} from '../shared/options'
import {prepareCacheFolder} from '../shared/cache-folder'
import {CACHE_VARIABLE, PLUGIN_NAME, workerArguments} from './constants'
import {POOLS, whyLoaderIsUnpatched} from './support'
import type {Config, Project} from './types'
import {createProbeFiles} from './probe-files'

/** Every project that extends the root runs the global setup again. */
const DONE = Symbol.for('ferret-dom.accelerated')

const ownSpeedUps = (project: Project | undefined) =>
  project?.vite?.config.plugins.findLast(({name}) => name === PLUGIN_NAME)?.api as
    SpeedUps | undefined

/** Returns the run's teardown. */
export function accelerateProjects({vitest}: Project, dist: string): (() => void) | undefined {
  if (!vitest || DONE in vitest.config) return undefined
  Object.defineProperty(vitest.config, DONE, {value: true})

  const rootSpeedUps = ownSpeedUps(vitest.getRootProject?.())
  const speedUpsOf = (project: Project) => ownSpeedUps(project) ?? rootSpeedUps
  const projects = vitest.projects.filter(
    ({config}) =>
      config.setupFiles && POOLS.includes(config.pool ?? '') && !config.browser?.enabled,
  )
  // Vitest 3 has one set of workers' arguments for all projects, so one project's `false` turns a
  // speed-up off for all.
  const sharesPools = !vitest.config.execArgv
  function projectsWith(speedUp: keyof SpeedUps): Project[] {
    const isRefused = sharesPools && projects.some((it) => speedUpsOf(it)?.[speedUp] === false)
    return isRefused ? [] : projects.filter((project) => speedUpsOf(project)?.[speedUp])
  }
  function addArguments(some: Project[], args: string[]): void {
    if (sharesPools && some.length > 0) addPoolArguments(vitest!.config, args)
    for (const {config} of some)
      if (config.execArgv) config.execArgv = [...args, ...config.execArgv]
  }
  const canPreload = !whyLoaderIsUnpatched() && !vitest.config.inspector?.enabled
  const preloading = canPreload ? projectsWith('modules') : []
  const skipping = isNodeRuntime() ? projectsWith('idle') : []

  for (const project of projects) {
    const isPreloaded = preloading.includes(project) || skipping.includes(project)
    if (speedUpsOf(project)?.styles) addSetupFile(project.config, join(dist, 'vitest-setup.js'))
    else if (isPreloaded) addSetupFile(project.config, join(dist, 'vitest-save.js'))
    if (isPreloaded) hideFrames(project.config, dist)
  }
  addArguments(skipping, ['--require', join(dist, 'vitest-clock.js')])
  addArguments(preloading, workerArguments(join(dist, 'vitest-preload.js')))
  addArguments(isNodeRuntime() ? projectsWith('tiering') : [], [
    '--require',
    join(dist, 'vitest-tiering.js'),
  ])
  const styling = projects.filter((project) => speedUpsOf(project)?.styles)
  const {cache} = vitest.config
  const cacheFolder =
    preloading.length > 0 && cache && cache.dir ? prepareCacheFolder(cache.dir) : undefined
  if (preloading.length > 0) process.env[CACHE_VARIABLE] = cacheFolder ?? ''
  return createProbeFiles(styling, cacheFolder, dist)
}

function addSetupFile(config: Config, file: string): void {
  config.setupFiles = [file.replaceAll('\\', '/'), ...(config.setupFiles ?? [])]
}

function addPoolArguments(root: Config, args: string[]): void {
  const pools = (root.poolOptions ??= {})
  for (const name of POOLS) {
    pools[name] = {...pools[name], execArgv: [...args, ...(pools[name]?.execArgv ?? [])]}
  }
}

/** Vitest hides the stack frames of Node's loader. Ours replace them, so they are hidden too. */
function hideFrames(config: Config, dist: string): void {
  const ours = ['vitest-preload.js', 'vitest-setup.js', 'idle.js'].map((name) => join(dist, name))
  const usersFilter = config.onStackTrace
  config.onStackTrace = (error, frame) =>
    !ours.includes(resolve(frame.file)) && usersFilter?.call(undefined, error, frame)
}
