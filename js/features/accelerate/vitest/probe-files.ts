// The files in which workers share their probes. Each lasts for one run, and starts with what an
// earlier run learnt from the very same install of the host.
import {createHash} from 'node:crypto'
import {mkdtempSync, readFileSync, rmSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {join} from 'node:path'
import {MAX_PROBE_BYTES, PROBES_VARIABLE} from './constants'
import {hostStamper} from './host-stamp'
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

function keep({file, stamp}: Kept, shared: string, before: string): void {
  try {
    const results = readFileSync(shared, 'utf8')
    // A worker that is killed can leave half a line, and the next run needs room for its own.
    const isUsable = results.endsWith('\n') && results.length < MAX_PROBE_BYTES / 2
    if (!isUsable) return rmSync(file, {force: true})
    if (results === before) return
    for (const line of results.trimEnd().split('\n')) JSON.parse(line)
    writeFileSync(file, checksum(stamp, results) + results, {mode: 0o600})
  } catch {
    // The next run tries the host itself.
  }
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
      const [shared, before] = [join(folder, String(index)), kept ? readKept(kept) : '']
      writeFileSync(shared, before)
      config.env = {...config.env, [PROBES_VARIABLE]: shared}
      return () => kept && keep(kept, shared, before)
    })
    return () => {
      for (const save of savers) save()
      rmSync(folder, {recursive: true, force: true})
    }
  } catch {
    // With no temporary folder, each worker tries the host itself.
    return undefined
  }
}
