/**
 * The napi-rs names of the binaries that may run here, in the order to try them. On Linux, trying
 * both C libraries is quicker than asking `process.report` which one is in use.
 */
export function platformNames(): [string, ...string[]] {
  const base = `${process.platform}-${process.arch}`
  if (process.platform === 'linux') return [`${base}-gnu`, `${base}-musl`]
  return [process.platform === 'win32' ? `${base}-msvc` : base]
}

export const binaryName = (platform: string): string => `ferret-dom.${platform}.node`

export const packageName = (platform: string): string => `ferret-dom-${platform}`
