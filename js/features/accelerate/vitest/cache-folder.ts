// The folder of the code caches. What is in it gets executed, so only this user may write to it.
import {lstatSync, mkdirSync, readdirSync, rmSync, type Stats} from 'node:fs'
import {join} from 'node:path'
import {MAX_CACHE_BYTES} from './settings'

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

/** Makes our folder in Vitest's and trims it to size. Gives nothing if it cannot be trusted. */
export function prepareCacheFolder(vitestCache: string): string | undefined {
  const folder = join(vitestCache, 'ferret-dom')
  try {
    mkdirSync(vitestCache, {recursive: true})
    mkdirSync(folder, {recursive: true, mode: 0o700})
    if (isPrivateFolder(folder)) trim(folder)
  } catch {
    // A read-only cache can still be read.
  }
  return isPrivateFolder(folder) ? folder : undefined
}

/** Keeps the caches that were written last, as many as fit. */
function trim(folder: string): void {
  const caches = readdirSync(folder).map((name) => measure(join(folder, name)))
  let room = MAX_CACHE_BYTES
  for (const {path, bytes} of caches.sort((a, b) => b.modified - a.modified)) {
    if (bytes < room) room -= bytes
    else rmSync(path, {recursive: true, force: true})
  }
}

function measure(path: string): {path: string; bytes: number; modified: number} {
  const stats = lstatSync(path)
  const size = {path, bytes: stats.size, modified: stats.mtimeMs}
  for (const name of stats.isDirectory() ? readdirSync(path) : []) {
    const {bytes, modified} = measure(join(path, name))
    size.bytes += bytes
    size.modified = Math.max(size.modified, modified)
  }
  return size
}
