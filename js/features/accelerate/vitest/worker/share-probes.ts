// The engine learns a host's default styles by trying them, which costs each new worker about 50 ms.
// So the workers pass their results on, in a file with one line for each worker.
import fs from 'node:fs'
import {probeCache} from '../../../../host/node/probe-cache'
import {MAX_PROBE_BYTES, PROBES_VARIABLE} from '../constants'
import {atWorkerEnd, isVmPool} from './vitest-state'

// A test may mock these.
const {appendFileSync, readFileSync, statSync} = fs
const {parse, stringify} = JSON
const {assign} = Object

function readResults(file: string): Record<string, string> {
  try {
    // The last line is empty, or still being written.
    return assign(
      {},
      ...readFileSync(file, 'utf8')
        .split('\n')
        .slice(0, -1)
        .map((it) => parse(it)),
    )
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
    let added: Record<string, string | undefined> | undefined
    for (const key in results) if (!(key in shared)) (added ??= {})[key] = results[key]
    assign(shared, added)
    try {
      const line = added ? `${stringify(added)}\n` : ''
      if (line && statSync(file).size + line.length < MAX_PROBE_BYTES) appendFileSync(file, line)
    } catch {
      // The run has ended, or the disk is full. The next worker tries the host itself.
    }
  })
}
