import {version} from '../../package.json'
import type {Addon} from '../engine/addon'
import {binaryName, packageName, platformNames} from './platform'
import {assertNotTruncated} from './truncation'

let outcome: {addon: Addon} | {error: Error} | undefined

/** Loads the addon once. A failure names its cause, and chains every attempt through `cause`. */
export function loadAddon(): Addon {
  outcome ??= tryCandidates()
  if ('error' in outcome) throw outcome.error
  return outcome.addon
}

function tryCandidates(): NonNullable<typeof outcome> {
  const platforms = platformNames()
  // A binary built from source sits beside `dist/`; a published one is in its platform's package.
  const requests = platforms.flatMap((name) => [`../${binaryName(name)}`, packageName(name)])
  let cause: Error | undefined
  let firstFault: string | undefined
  for (const request of requests) {
    let file: string | undefined
    try {
      file = require.resolve(request)
      return {addon: open(file)}
    } catch (error) {
      const message = file
        ? `${file} cannot be used: ${(error as Error).message}`
        : `${request} was not found`
      if (file) firstFault ??= message
      cause = new Error(message, cause && {cause})
    }
  }
  const [platform] = platforms
  const reason =
    firstFault ??
    `the binary is missing: found neither ${binaryName(platform)} nor the package ${packageName(platform)}`
  return {error: new Error(`ferret-dom could not load its native engine: ${reason}`, {cause})}
}

function open(file: string): Addon {
  assertNotTruncated(file)
  const addon = require(file) as Addon
  const found = typeof addon.version === 'function' ? addon.version() : 'unknown'
  if (found !== version) throw new Error(`its version is ${found}, and the package's is ${version}`)
  return addon
}
