// The files in which workers share their probes. Each lasts for one run, and starts with what an
// earlier run learnt from the very same install of the host.
import {createHash} from 'node:crypto'
import {mkdtempSync, readFileSync, rmSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {join} from 'node:path'
import {MAX_PROBE_BYTES, PROBES_VARIABLE} from './constants'
import {hostStamper} from './host-stamp'
import {parseProbeLines, probeLine} from './probe-lines'
import type {Project} from './types'

interface Kept {
  file: string
  stamp: string
}

const checksum = (stamp: string, results: string) =>
  `${createHash('sha256').update(stamp).update(results).digest('hex')}\n`

/** Nothing, if the file is missing, damaged or about another install. */
function readKept({file, stamp}: Kept): string {
  try {
    const text = readFileSync(file, 'utf8')
    const results = text.slice(text.indexOf('\n') + 1)
    return text.startsWith(checksum(stamp, results)) ? results : ''
  } catch {
    return ''
  }
}

/** One line, with as many of the earliest results as leave the next run room for its own. */
function compact(lines: string): string {
  const all = parseProbeLines(lines)
  let room = MAX_PROBE_BYTES / 2
  const kept = Object.entries(all).filter((it) => (room -= JSON.stringify(it).length) > 0)
  return kept.length > 0 ? probeLine(Object.fromEntries(kept)) : ''
}

function keep(kept: Kept, shared: string): void {
  try {
    const results = compact(readFileSync(shared, 'utf8'))
    if (results === readKept(kept)) return
    writeFileSync(kept.file, checksum(kept.stamp, results) + results, {mode: 0o600})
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
