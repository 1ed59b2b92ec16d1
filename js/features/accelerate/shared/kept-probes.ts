// What a run has learnt about a host, in a file for later runs on the very same install.
import crypto from 'node:crypto'
import fs from 'node:fs'
import {MAX_PROBE_BYTES, parseProbeLines, probeLine} from './probe-lines'

// A Jest worker saves after a test file, which may have left mocks on these.
const {createHash} = crypto
const {readFileSync, writeFileSync} = fs

export interface KeptProbes {
  file: string
  /** From `hostStamp`. */
  stamp: string
}

const checksum = (stamp: string, lines: string) =>
  `${createHash('sha256').update(stamp).update(lines).digest('hex')}\n`

/** Nothing, if the file is missing, damaged or about another install. */
export function readKept({file, stamp}: KeptProbes): string {
  try {
    const text = readFileSync(file, 'utf8')
    const lines = text.slice(text.indexOf('\n') + 1)
    return text.startsWith(checksum(stamp, lines)) ? lines : ''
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

/** Throws if the file cannot be written. */
export function writeKept(kept: KeptProbes, lines: string): void {
  const line = compact(lines)
  if (line === readKept(kept)) return
  writeFileSync(kept.file, checksum(kept.stamp, line) + line, {mode: 0o600})
}
