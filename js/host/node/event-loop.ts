// Tells whether real work, such as I/O, is pending. Both the waits and idle skipping use it.
import type {Addon} from '../../protocol/addon'
import {closedOver} from './closures'
import {realProcess} from './process'
import type {LoopActivity} from '../../protocol/generated'

export interface RealWork {
  /** Files, the thread pool, imports and calls to the runner. These end by themselves. */
  finite: number
  /** Connections, child processes and workers. These may stay open for ever. */
  open: number
  /** These count as open work too, unless they are the runner's. */
  fileWatchers: number
  /** Grows with each event that the loop handles. */
  events: number
}

const {parse} = JSON
const {versions, _getActiveHandles: activeHandles} = realProcess as NodeJS.Process & {
  _getActiveHandles?: () => object[]
}

/** `undefined` where it cannot be known. */
export function realWork(addon: Addon): RealWork | undefined {
  // Bun and Deno only stub libuv's functions, and calling one ends the process.
  if (versions.bun || versions.deno || !activeHandles) return undefined
  const calls = callsToVitest()
  if (calls === undefined) return undefined
  try {
    const {finite, open, pipes, wakers, fileWatchers, events} = parse(
      addon.loopActivity(),
    ) as LoopActivity
    const kinds = activeHandles().map((handle) => handle.constructor?.name)
    const beyond = (count: number, kind: string) =>
      Math.max(0, count - kinds.filter((it) => it === kind).length)
    // Pipes and message ports do not count themselves: a bare pipe is the channel to the runner,
    // and a port only carries what another party sends.
    const others = beyond(pipes, 'Pipe') + beyond(wakers, 'MessagePort')
    return {finite: finite + calls, open: open + others, fileWatchers, events}
  } catch {
    return undefined
  }
}

let pendingCalls: {promises?: Set<unknown>} | undefined

/**
 * Counts pending calls to Vitest's main process, which transforms what a test imports. To libuv,
 * that channel looks the same busy or idle.
 */
function callsToVitest(): number | undefined {
  const worker = (globalThis as {__vitest_worker__?: {rpc?: {fetch?: unknown}}}).__vitest_worker__
  if (!worker) return 0
  pendingCalls ??= closedOver<{promises: Set<unknown>}>(worker.rpc?.fetch, ['promises'])
  return pendingCalls.promises?.size
}
