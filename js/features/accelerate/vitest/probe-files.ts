// The files in which the workers of one run share their probes. They last no longer than the run,
// so they cannot outlive the version of the host that they describe.
import {mkdtempSync, rmSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {join} from 'node:path'
import {PROBES_VARIABLE} from './constants'
import type {Project} from './types'

/** Each project gets its own, since it may have another host. Returns the clean-up. */
export function createProbeFiles(projects: Project[]): (() => void) | undefined {
  if (projects.length === 0) return undefined
  try {
    const folder = mkdtempSync(join(tmpdir(), 'ferret-dom-probes-'))
    for (const [index, {config}] of projects.entries()) {
      const file = join(folder, String(index))
      writeFileSync(file, '')
      config.env = {...config.env, [PROBES_VARIABLE]: file}
    }
    return () => rmSync(folder, {recursive: true, force: true})
  } catch {
    // With no temporary folder, each worker tries the host itself.
    return undefined
  }
}
