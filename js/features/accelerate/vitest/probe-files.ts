// The files in which workers share their probes. Each lasts for one run, and starts with what an
// earlier run learnt from the very same install of the host.
import {mkdtempSync, readFileSync, rmSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {join} from 'node:path'
import {findPackage, hostStamp} from '../shared/host-stamp'
import {readKept, writeKept, type KeptProbes} from '../shared/kept-probes'
import {PROBES_VARIABLE} from './constants'
import type {Config, Project} from './types'

/** A test file can choose the other one in a comment. */
const HOSTS = ['jsdom', 'happy-dom']

/** The function gives `undefined` for an environment of a project's own, or a host that it cannot find. */
function hostStamper(dist: string): (config: Config) => string | undefined {
  const stamps = new Map<string, string | undefined>()
  return ({environment = '', root}) => {
    try {
      // Vitest imports the hosts itself.
      const vitest = HOSTS.includes(environment) && root && findPackage('vitest', root)
      if (!vitest) return undefined
      if (!stamps.has(vitest)) stamps.set(vitest, hostStamp(HOSTS, vitest, dist))
      return stamps.get(vitest)
    } catch {
      return undefined
    }
  }
}

function keep(kept: KeptProbes, shared: string): void {
  try {
    writeKept(kept, readFileSync(shared, 'utf8'))
  } catch {
    // The next run tries the host itself.
  }
}

const atExit: (() => void)[] = []

/** One listener for all runs of a process, since Node warns of the eleventh. */
function runAtExit(task: () => void): void {
  if (atExit.push(task) === 1) process.once('exit', () => atExit.forEach((it) => it()))
}

/** Each project gets its own, since it may have another host. Returns the clean-up. */
export function createProbeFiles(
  projects: Project[],
  cacheFolder: string | undefined,
  dist: string,
): (() => void) | undefined {
  if (projects.length === 0) return undefined
  try {
    const folder = mkdtempSync(join(tmpdir(), 'ferret-dom-probes-'))
    const stampOf = hostStamper(dist)
    const savers = projects.map(({config}, index) => {
      const stamp = cacheFolder && stampOf(config)
      const kept = cacheFolder && stamp && {file: join(cacheFolder, `${index}.probes`), stamp}
      const shared = join(folder, String(index))
      writeFileSync(shared, kept ? readKept(kept) : '')
      config.env = {...config.env, [PROBES_VARIABLE]: shared}
      return () => kept && keep(kept, shared)
    })
    // Vitest tears a run down before its last workers have ended, and so before they have written.
    return () =>
      runAtExit(() => {
        for (const save of savers) save()
        rmSync(folder, {recursive: true, force: true})
      })
  } catch {
    // With no temporary folder, each worker tries the host itself.
    return undefined
  }
}
