import {realProcess} from '../node/process'

/** Every platform that gets a package, by its napi-rs name. */
export const TARGETS = [
  'darwin-arm64',
  'darwin-x64',
  'linux-arm64-gnu',
  'linux-arm64-musl',
  'linux-x64-gnu',
  'linux-x64-musl',
  'win32-x64-msvc',
]

/**
 * The napi-rs names of the binaries that may run here, in the order to try them. On Linux, trying
 * both C libraries is quicker than asking `process.report` which one is in use.
 */
export function platformNames(): [string, ...string[]] {
  const {platform, arch} = realProcess
  const base = `${platform}-${arch}`
  if (platform === 'linux') return [`${base}-gnu`, `${base}-musl`]
  return [platform === 'win32' ? `${base}-msvc` : base]
}

export const binaryName = (platform: string): string => `ferret-dom.${platform}.node`

export const packageName = (platform: string): string => `ferret-dom-${platform}`
