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
  const addSetupFile = ({config}: Project, name: string) => {
    config.setupFiles = [join(dist, name).replaceAll('\\', '/'), ...(config.setupFiles ?? [])]
  }

  for (const project of projects) {
    if (partsOf(project)?.styles) addSetupFile(project, 'vitest-styles.js')
  }

  if (reasonToLeaveLoader() || vitest.config.inspector?.enabled) return
  const wanting = projects.filter((project) => partsOf(project)?.modules)
  const sharesPools = !vitest.config.execArgv
  const isRefused = sharesPools && projects.some((project) => partsOf(project)?.modules === false)
  if (wanting.length === 0 || isRefused) return

  const preload = join(dist, 'vitest-preload.js')
  if (sharesPools) addPoolArguments(vitest.config, workerArguments(preload))
  for (const project of wanting) {
    const {config} = project
    if (config.execArgv) config.execArgv = [...workerArguments(preload), ...config.execArgv]
    addSetupFile(project, 'vitest-save.js')
    hideFrames(config, preload)
  }
  const {cache} = vitest.config
  process.env[CACHE_VARIABLE] = (cache && cache.dir && prepareCacheFolder(cache.dir)) || ''
}

function addPoolArguments(root: Config, args: string[]): void {
  const pools = (root.poolOptions ??= {})
  for (const name of POOLS) {
    pools[name] = {...pools[name], execArgv: [...args, ...(pools[name]?.execArgv ?? [])]}
  }
}

/** Vitest hides the frames of Node's loader, for which ours stand in. */
function hideFrames(config: Config, file: string): void {
  const usersFilter = config.onStackTrace
  config.onStackTrace = (error, frame) =>
    resolve(frame.file) !== file && usersFilter?.call(undefined, error, frame)
}
