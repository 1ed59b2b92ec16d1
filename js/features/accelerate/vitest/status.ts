// For `doctor`: which speed-ups work with a project's Vitest and this Node.
import {readFileSync} from 'node:fs'
import {createRequire} from 'node:module'
import {resolve} from 'node:path'
import {onUnless, type RunnerStatus} from '../shared/speed-up-status'
import {whyTieringIsOff} from '../shared/tiering'
import {whyLoaderIsUnpatched} from './support'

/** Undefined if the project has no Vitest. Says nothing of the project's configuration. */
export function vitestStatus(projectDir: string): RunnerStatus | undefined {
  const version = installedVersion(projectDir)
  if (version === undefined) return undefined
  const common =
    process.env.FERRET_DOM === 'js'
      ? 'FERRET_DOM is js'
      : parseInt(version) < 3
        ? 'it needs Vitest 3 or later'
        : undefined
  return {
    version,
    parts: {
      modules: onUnless(common ?? whyLoaderIsUnpatched()),
      styles: onUnless(common),
      idle: onUnless(common),
      tiering: onUnless(common ?? whyTieringIsOff()),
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
