// The folder of our caches. What is in it gets executed or believed, so only this user may write to it.
import {lstatSync, mkdirSync, readdirSync, rmSync, type Stats} from 'node:fs'
import {join} from 'node:path'

/** The maximum size of one code cache, and of all that is kept between runs. */
export const MAX_CACHE_BYTES = 256 * 1024 * 1024

const WRITABLE_BY_OTHERS = 0o022

/** Windows has no owner or mode to go by: there a folder inherits the project's access list. */
export const isPrivate = ({uid, mode}: Stats): boolean =>
  !process.geteuid || (uid === process.geteuid() && (mode & WRITABLE_BY_OTHERS) === 0)

export function isPrivateFolder(folder: string): boolean {
  try {
    const stats = lstatSync(folder)
    return stats.isDirectory() && isPrivate(stats)
  } catch {
    return false
  }
}

/** Makes our folder in the runner's and trims it to size. `undefined` if others can write to it. */
export function prepareCacheFolder(runnerCache: string): string | undefined {
  const folder = join(runnerCache, 'ferret-dom')
  try {
    mkdirSync(runnerCache, {recursive: true})
    mkdirSync(folder, {recursive: true, mode: 0o700})
    if (isPrivateFolder(folder)) trim(folder)
  } catch {
    // A read-only cache can still be read.
  }
  return isPrivateFolder(folder) ? folder : undefined
}

/** Keeps the caches that were written last, as many as fit. */
function trim(folder: string): void {
  const files = readdirSync(folder).map((name) => join(folder, name))
  const caches = files.map((path) => ({path, stats: lstatSync(path)}))
  let room = MAX_CACHE_BYTES
  for (const {path, stats} of caches.sort((a, b) => b.stats.mtimeMs - a.stats.mtimeMs)) {
    if (stats.isFile() && stats.size < room) room -= stats.size
    else rmSync(path, {recursive: true, force: true})
  }
}
