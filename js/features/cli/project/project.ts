// What a user's project looks like on disk: its manifests and package manager.
import {existsSync, readFileSync} from 'node:fs'
import {dirname, join} from 'node:path'
import type * as Yaml from 'yaml'

type Ranges = Record<string, string>

export interface Manifest {
  name?: string
  version?: string
  packageManager?: string
  scripts?: Record<string, string>
  jest?: {preset?: string}
  workspaces?: string[] | {packages?: string[]}
  dependencies?: Ranges
  devDependencies?: Ranges
  optionalDependencies?: Ranges
  peerDependencies?: Ranges
  overrides?: object
  resolutions?: Ranges
  pnpm?: {overrides?: Ranges}
}

export type Manager = 'npm' | 'pnpm' | 'yarn' | 'bun'

export interface Project {
  /** The folder of the nearest package.json. */
  dir: string
  /** The folder of the lock file, where overrides belong. */
  root: string
  manager: Manager
}

/** Bun's lock files come first, since Bun can keep a yarn.lock beside its own. */
const LOCK_FILES: Record<string, Manager> = {
  'bun.lock': 'bun',
  'bun.lockb': 'bun',
  'pnpm-lock.yaml': 'pnpm',
  'yarn.lock': 'yarn',
  'package-lock.json': 'npm',
  'npm-shrinkwrap.json': 'npm',
}

export const hasManifest = (dir: string): boolean => existsSync(join(dir, 'package.json'))

export function readManifest(dir: string): Manifest {
  const file = join(dir, 'package.json')
  try {
    return {...JSON.parse(readFileSync(file, 'utf8').replace(/^\uFEFF/, ''))}
  } catch (cause) {
    throw new Error(`Could not read ${file}: ${(cause as Error).message}`, {cause})
  }
}

function readYaml(file: string): Record<string, unknown> {
  if (!existsSync(file)) return {}
  try {
    return {...(require('yaml') as typeof Yaml).parse(readFileSync(file, 'utf8'))}
  } catch (cause) {
    throw new Error(`Could not read ${file}: ${(cause as Error).message}`, {cause})
  }
}

export const readPnpmSettings = (dir: string) => readYaml(join(dir, 'pnpm-workspace.yaml'))

/** pnpm reads overrides from pnpm-workspace.yaml since 10.5, and from package.json until 11. */
export function pnpmReadsManifest(root: string): boolean {
  const {packageManager} = readYaml(join(root, 'node_modules', '.modules.yaml'))
  const [major = NaN, minor = NaN] = String(packageManager).match(/\d+/g)?.map(Number) ?? []
  return major < 10 || (major === 10 && (minor < 5 || Boolean(readManifest(root).pnpm?.overrides)))
}

/** The folder itself, then each one above it. */
export function ancestors(dir: string): string[] {
  return dirname(dir) === dir ? [dir] : [dir, ...ancestors(dirname(dir))]
}

export function findProject(cwd: string): Project {
  const dir = ancestors(cwd).find(hasManifest)
  if (!dir) throw new Error(`There is no package.json in ${cwd} or above it.`)
  const lockIn = (folder: string) =>
    Object.entries(LOCK_FILES).find(([file]) => existsSync(join(folder, file)))?.[1]
  const root = ancestors(dir).find((folder) => hasManifest(folder) && lockIn(folder)) ?? dir
  const declared = /^(npm|pnpm|yarn|bun)@/.exec(readManifest(root).packageManager ?? '')?.[1]
  return {dir, root, manager: (declared as Manager | undefined) ?? lockIn(root) ?? 'npm'}
}
