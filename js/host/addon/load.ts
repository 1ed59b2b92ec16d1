// Loads the addon with Node's own `dlopen`, bypassing the runner's module mappers, resolvers and
// mocks.
import {version} from '../../../package.json'
import type {Addon} from '../../protocol/addon'
import {nodeModule, realProcess} from '../node/process'
import {binaryName, packageName, platformNames, TARGETS} from './platform'
import {checkNotTruncated} from './truncation'

let loaded: {addon: Addon} | {error: Error} | undefined

/** Loads the addon once. A failure names its cause, and chains every attempt through `cause`. */
export function loadAddon(): Addon {
  loaded ??= tryCandidates()
  if ('error' in loaded) throw loaded.error
  return loaded.addon
}

/** Node's own `require`. Its cache outlives the test files of a Jest worker. */
const nodeRequire = nodeModule('module').createRequire(__filename)

const SLASH = __dirname.startsWith('/') ? '/' : '\\'
const folders = __dirname.split(SLASH)
const pathOf = (depth: number, ...names: string[]) =>
  [...folders.slice(0, depth), ...names].join(SLASH)

/** A binary built from source sits beside `dist/`; a published one is in its platform's package. */
function* candidatePaths(platform: string): Generator<string> {
  const [binary, name] = [binaryName(platform), packageName(platform)]
  yield pathOf(-1, binary)
  for (let depth = folders.length - 1; depth > 0; depth--) {
    if (folders[depth - 1] !== 'node_modules') yield pathOf(depth, 'node_modules', name, binary)
  }
  try {
    // Yarn's Plug'n'Play has no such folders.
    yield nodeRequire.resolve(name)
  } catch {
    // It is not installed.
  }
}

function tryCandidates(): NonNullable<typeof loaded> {
  const likely = platformNames()
  // A test may have redefined `process.platform` or `process.arch`.
  const platforms = new Set([...likely, ...TARGETS])
  let cause: Error | undefined
  let firstFailure: string | undefined
  for (const platform of platforms) {
    const failures = new Set<string>()
    for (const file of candidatePaths(platform)) {
      try {
        const addon = open(file)
        if (addon) return {addon}
      } catch (error) {
        failures.add(`${file} cannot be used: ${(error as Error).message}`)
      }
    }
    if (!likely.includes(platform)) continue
    firstFailure ??= [...failures][0]
    for (const message of failures.size > 0
      ? failures
      : [`${packageName(platform)} was not found`]) {
      cause = new Error(message, cause && {cause})
    }
  }
  const [platform] = likely
  const reason =
    firstFailure ??
    `the binary is missing: found neither ${binaryName(platform)} nor the package ${packageName(platform)}`
  return {error: new Error(`ferret-dom could not load its native engine: ${reason}`, {cause})}
}

/** `undefined` if there is no such file. */
function open(file: string): Addon | undefined {
  const addon = (nodeRequire.cache[file] ?? openLibrary(file))?.exports as Addon | undefined
  if (!addon) return undefined
  const found = typeof addon.version === 'function' ? addon.version() : 'unknown'
  if (found !== version) throw new Error(`its version is ${found}, and the package's is ${version}`)
  return addon
}

function openLibrary(file: string): NodeJS.Module | undefined {
  const isThere = checkNotTruncated(file)
  const library = new (nodeModule('module').Module)(file)
  try {
    realProcess.dlopen(library, nodeModule('path').toNamespacedPath(file))
  } catch (error) {
    if (isThere) throw error
    return undefined
  }
  return (nodeRequire.cache[file] = Object.assign(library, {filename: file, loaded: true}))
}
