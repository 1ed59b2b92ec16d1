// Adds our arguments and setup files to the resolved configuration of each project.
import {join, resolve} from 'node:path'
import type {Parts} from '../options'
import {prepareCacheFolder} from './cache-folder'
import {CACHE_VARIABLE, PLUGIN_NAME, workerArguments} from './settings'
import {POOLS, reasonToLeaveLoader} from './support'
import type {Config, Project} from './types'

/** Every project that extends the root runs the global setup again. */
const DONE = Symbol.for('ferret-dom.accelerated')

const ownParts = (project: Project | undefined) =>
  project?.vite?.config.plugins.findLast(({name}) => name === PLUGIN_NAME)?.api as Parts | undefined

export function accelerateProjects({vitest}: Project, dist: string): void {
  if (!vitest || DONE in vitest.config) return
  Object.defineProperty(vitest.config, DONE, {value: true})

  const rootParts = ownParts(vitest.getRootProject?.())
  const partsOf = (project: Project) => ownParts(project) ?? rootParts
  const projects = vitest.projects.filter(
    ({config}) =>
      config.setupFiles && POOLS.includes(config.pool ?? '') && !config.browser?.enabled,
  )
  // Vitest 3 has one set of workers' arguments for all projects, so any of them can refuse.
  const sharesPools = !vitest.config.execArgv
  const isRefused = sharesPools && projects.some((project) => partsOf(project)?.modules === false)
  const canPreload = !isRefused && !reasonToLeaveLoader() && !vitest.config.inspector?.enabled
  const preloading = projects.filter((project) => canPreload && partsOf(project)?.modules)

  for (const project of projects) {
    if (partsOf(project)?.styles) addSetupFile(project.config, join(dist, 'vitest-setup.js'))
    else if (preloading.includes(project))
      addSetupFile(project.config, join(dist, 'vitest-save.js'))
  }
  if (preloading.length === 0) return

  const preload = join(dist, 'vitest-preload.js')
  if (sharesPools) addPoolArguments(vitest.config, workerArguments(preload))
  for (const {config} of preloading) {
    if (config.execArgv) config.execArgv = [...workerArguments(preload), ...config.execArgv]
    hideFrames(config, dist)
  }
  const {cache} = vitest.config
  process.env[CACHE_VARIABLE] = (cache && cache.dir && prepareCacheFolder(cache.dir)) || ''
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

/** Vitest hides the frames of Node's loader, for which ours stand in. */
function hideFrames(config: Config, dist: string): void {
  const ours = ['vitest-preload.js', 'vitest-setup.js'].map((name) => join(dist, name))
  const usersFilter = config.onStackTrace
  config.onStackTrace = (error, frame) =>
    !ours.includes(resolve(frame.file)) && usersFilter?.call(undefined, error, frame)
}
