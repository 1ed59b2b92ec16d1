// Finds every installed package that uses @testing-library/dom, and the copy that it gets.
import {realpathSync} from 'node:fs'
import * as nodeModule from 'node:module'
import {join, sep} from 'node:path'
import {ancestors, hasManifest, readManifest, type Manifest} from './project'
import {workspaces} from './workspaces'

export const DOM = '@testing-library/dom'

export interface Copy {
  dir: string
  manifest: Manifest
}

export interface Dependent extends Copy {
  /** The project or one of its workspaces, and not a package that they installed. */
  own: boolean
  /** What `@testing-library/dom` resolves to from there. */
  copy?: Copy
}

export const isOurs = ({copy}: Dependent): boolean => copy?.manifest.name === 'ferret-dom'

interface PnpApi {
  resolveToUnqualified(request: string, issuer: string): string | null
}

/** The folder that `name` resolves to from `dir`. `require.resolve` would stop at `exports`. */
function locate(name: string, dir: string): string | undefined {
  const issuer = dir + sep
  // Yarn adds this function under Plug'n'Play.
  const {findPnpApi} = nodeModule as {findPnpApi?: (path: string) => PnpApi | null}
  const pnp = findPnpApi?.(issuer)
  if (pnp) {
    try {
      const found = pnp.resolveToUnqualified(`${name}/`, issuer)
      return found && hasManifest(found) ? join(found, '.') : undefined
    } catch {
      return undefined
    }
  }
  const found = ancestors(dir)
    .map((folder) => join(folder, 'node_modules', name))
    .find(hasManifest)
  return found && realpathSync(found)
}

export function findDependents(projectDir: string): Dependent[] {
  const ownDirs = new Set([projectDir, ...workspaces(projectDir)])
  const dependents: Dependent[] = []
  // Iterating a set visits what is added on the way.
  const reached = new Set(ownDirs)
  for (const dir of reached) {
    const manifest = readManifest(dir)
    const own = ownDirs.has(dir)
    const names = Object.keys({
      ...manifest.dependencies,
      ...manifest.optionalDependencies,
      ...manifest.peerDependencies,
      ...(own && manifest.devDependencies),
    })
    for (const name of names) {
      const found = locate(name, dir)
      if (found) reached.add(found)
      if (name !== DOM || !(found || own)) continue
      const copy = found ? {dir: found, manifest: readManifest(found)} : undefined
      dependents.push({dir, manifest, own, copy})
    }
  }
  return dependents
}
