// The CPU time and memory of a process and its descendants. Node reports neither for a child, so
// this reads Linux's /proc.
import {readFileSync, readdirSync} from 'node:fs'
import type {Cost} from '../shared/results'

/** /proc counts in hundredths of a second, whatever the kernel's own clock rate. */
const TICK_MS = 10

const sum = (numbers: Iterable<number>) => [...numbers].reduce((a, b) => a + b, 0)

function readProc(pid: string, file: string): string {
  try {
    return readFileSync(`/proc/${pid}/${file}`, 'latin1')
  } catch {
    // The process has ended.
    return ''
  }
}

/** Fields by their numbers in proc(5). The second is the name, which can hold spaces. */
function statFields(pid: string, ...numbers: number[]): number[] {
  const stat = readProc(pid, 'stat')
  const fromThird = stat.slice(stat.lastIndexOf(')') + 2).split(' ')
  return numbers.map((number) => Number(fromThird[number - 3] ?? 0))
}

const parentOf = (pid: string) => String(statFields(pid, 4)[0])
const ownTicks = (pid: string) => sum(statFields(pid, 14, 15))
const ticksOfEndedChildren = () => sum(statFields('self', 16, 17))

function memoryOf(pid: string): {now: number; peak: number} {
  const status = readProc(pid, 'status')
  const bytes = (field: RegExp) => Number(field.exec(status)?.[1] ?? 0) * 1024
  return {now: bytes(/^VmRSS:\s*(\d+)/m), peak: bytes(/^VmHWM:\s*(\d+)/m)}
}

export class UsageMeter {
  private readonly isSupported = readProc('self', 'status') !== ''
  private readonly ticksBefore = ticksOfEndedChildren()
  private readonly ticks = new Map<string, number>()
  private parents = new Map<string, string>()
  private peakBytes = 0

  constructor(private readonly root: number) {}

  sample(): void {
    if (!this.isSupported) return
    const pids = readdirSync('/proc').filter((name) => /^\d/.test(name))
    this.parents = new Map(pids.map((pid) => [pid, this.parents.get(pid) ?? parentOf(pid)]))
    // Iterating a set visits what is added on the way.
    const tree = new Set([String(this.root)])
    for (const member of tree) {
      for (const [pid, parent] of this.parents) if (parent === member) tree.add(pid)
      this.ticks.set(member, Math.max(this.ticks.get(member) ?? 0, ownTicks(member)))
    }
    const memory = [...tree].map(memoryOf)
    const together = sum(memory.map(({now}) => now))
    this.peakBytes = Math.max(this.peakBytes, together, ...memory.map(({peak}) => peak))
  }

  /** Call it once the process has ended. */
  total(): Omit<Cost, 'wallMs'> {
    if (!this.isSupported) return {cpuMs: null, peakBytes: null}
    // The kernel's count is exact, but lacks a worker that outlived its runner. The samples have it.
    const ticks = Math.max(ticksOfEndedChildren() - this.ticksBefore, sum(this.ticks.values()))
    return {cpuMs: ticks * TICK_MS, peakBytes: this.peakBytes}
  }
}
