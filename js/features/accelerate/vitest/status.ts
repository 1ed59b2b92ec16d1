// For `doctor`: which parts of `accelerate` work with a project's Vitest and this Node.
import {readFileSync} from 'node:fs'
import {createRequire} from 'node:module'
import {resolve} from 'node:path'
import type {Parts} from '../options'
import {reasonToLeaveTiering} from '../tiering'
import {reasonToLeaveLoader} from './support'

interface PartStatus {
  on: boolean
  reason?: string
}

export interface VitestStatus {
  version: string
  parts: Record<keyof Parts, PartStatus>
}

/** Undefined if the project has no Vitest. Says nothing of the project's configuration. */
export function vitestStatus(projectDir: string): VitestStatus | undefined {
  const version = installedVersion(projectDir)
  if (version === undefined) return undefined
  const status = (reason: string | undefined) => (reason ? {on: false, reason} : {on: true})
  const common =
    process.env.FERRET_DOM === 'js'
      ? 'FERRET_DOM is js'
      : parseInt(version) < 3
        ? 'it needs Vitest 3 or later'
        : undefined
  return {
    version,
    parts: {
      modules: status(common ?? reasonToLeaveLoader()),
      styles: status(common),
      idle: status(common),
      tiering: status(common ?? reasonToLeaveTiering()),
    },
  }
}

function installedVersion(projectDir: string): string | undefined {
  try {
    const manifest = createRequire(resolve(projectDir, 'package.json')).resolve(
      'vitest/package.json',
    )
    return String(JSON.parse(readFileSync(manifest, 'utf8')).version)
  } catch {
    return undefined
  }
}
