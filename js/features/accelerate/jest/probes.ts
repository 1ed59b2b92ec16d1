// The engine learns jsdom's default styles by trying them, which costs each worker about 0.1 s. So
// the results are kept in Jest's cache, for other workers and later runs.
import {createHash} from 'node:crypto'
import {join} from 'node:path'
import {probeCache} from '../../../host/node/probe-cache'
import {prepareCacheFolder} from '../shared/cache-folder'
import {hostStamp} from '../shared/host-stamp'
import {readKept, writeKept, type KeptProbes} from '../shared/kept-probes'
import {parseProbeLines, probeLine} from '../shared/probe-lines'
import type {Environment, ProjectConfig} from './types'

const OWN_ENVIRONMENT = /^.*[\\/]jest-environment-jsdom(?=[\\/])/

interface Store extends KeptProbes {
  /** The keys that the file has been offered. */
  saved: Set<string>
}

/** The folder of Jest's own jsdom environment, if the test file runs in that. */
function folderOf({testEnvironment}: ProjectConfig, environment: Environment): string | undefined {
  const loaded = require.cache[testEnvironment]?.exports as {default?: unknown} | undefined
  const isConfigured = (loaded?.default ?? loaded) === environment.constructor
  return isConfigured ? OWN_ENVIRONMENT.exec(testEnvironment)?.[0] : undefined
}

function open(folder: string, cacheDirectory: string, dist: string): Store | undefined {
  try {
    const cacheFolder = prepareCacheFolder(cacheDirectory)
    const stamp = cacheFolder && hostStamp(['jsdom'], folder, dist)
    if (!stamp) return undefined
    // All of a user's projects share Jest's cache.
    const name = createHash('sha256').update(folder).digest('hex').slice(0, 16)
    const kept = {file: join(cacheFolder, `${name}.probes`), stamp}
    const results = parseProbeLines(readKept(kept))
    Object.assign(probeCache().results, results)
    return {...kept, saved: new Set(Object.keys(results))}
  } catch {
    return undefined
  }
}

function save(store: Store): void {
  try {
    const added = Object.entries(probeCache().results).filter(([key]) => !store.saved.has(key))
    if (added.length === 0) return
    for (const [key] of added) store.saved.add(key)
    writeKept(store, readKept(store) + probeLine(Object.fromEntries(added)))
  } catch {
    // The next run tries the host itself.
  }
}

/** The function is called before each test file, and returns what to call after it. */
export function probeKeeper(dist: string) {
  let opened: {folder: string; store: Store | undefined} | undefined
  // A worker's results are all in one place, and the stamp says nothing of any other host.
  let hasMetOtherHost = false

  return (config: ProjectConfig, environment: Environment): (() => void) | undefined => {
    if (typeof environment.global.getComputedStyle !== 'function') return undefined
    const folder = config.cache ? folderOf(config, environment) : undefined
    hasMetOtherHost ||= !folder || (opened !== undefined && opened.folder !== folder)
    if (!folder || hasMetOtherHost) return undefined
    const {store} = (opened ??= {folder, store: open(folder, config.cacheDirectory, dist)})
    return store && (() => save(store))
  }
}
