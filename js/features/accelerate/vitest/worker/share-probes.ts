// The engine learns a host's default styles by trying them, which costs each new worker about 50 ms.
// So the workers pass their results on, in a file with one line for each worker.
import fs from 'node:fs'
import {probeCache} from '../../../../host/node/probe-cache'
import {PROBES_VARIABLE} from '../constants'
import {
  MAX_PROBE_BYTES,
  parseProbeLines,
  probeLine,
  type ProbeResults,
} from '../../shared/probe-lines'
import {atWorkerEnd, isVmPool} from './vitest-state'

// A test may mock these.
const {appendFileSync, readFileSync, statSync} = fs
const {assign} = Object

function readResults(file: string): ProbeResults {
  try {
    return parseProbeLines(readFileSync(file, 'utf8'))
  } catch {
    return {}
  }
}

export function shareProbes(): void {
  const file = process.env[PROBES_VARIABLE]
  delete process.env[PROBES_VARIABLE]
  if (!file || isVmPool) return
  const shared = readResults(file)
  assign(probeCache().results, shared)
  atWorkerEnd?.(() => {
    const {results} = probeCache()
    let added: Partial<ProbeResults> | undefined
    for (const key in results) if (!(key in shared)) (added ??= {})[key] = results[key]
    assign(shared, added)
    try {
      const line = added ? probeLine(added) : ''
      if (line && statSync(file).size + line.length < MAX_PROBE_BYTES) appendFileSync(file, line)
    } catch {
      // The run has ended, or the disk is full. The next worker tries the host itself.
    }
  })
}
