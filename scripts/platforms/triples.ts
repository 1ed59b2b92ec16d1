import {TARGETS} from '../build/targets'

const CPUS: Record<string, string> = {arm64: 'aarch64', x64: 'x86_64'}
const SYSTEMS: Record<string, string> = {
  darwin: 'apple-darwin',
  linux: 'unknown-linux',
  win32: 'pc-windows',
}

/** Rust's name for a target: `linux-arm64-gnu` is `aarch64-unknown-linux-gnu`. */
export function rustTriple(target: string): string {
  const [os = '', cpu = '', ...abi] = target.split('-')
  if (!TARGETS.includes(target)) {
    throw new Error(`Unknown target "${target}". Choose from ${TARGETS.join(', ')}.`)
  }
  return [CPUS[cpu], SYSTEMS[os], ...abi].join('-')
}

export const usesGlibc = (target: string): boolean => target.endsWith('-gnu')

export const usesMusl = (target: string): boolean => target.endsWith('-musl')
