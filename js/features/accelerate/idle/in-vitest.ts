// Skips idle time in a Vitest worker, while a file's tests and hooks are running.
import {shiftDateConstructor, shiftBuiltinClocks, shiftPerformance, shiftProcess} from './clock'
import {optsOut} from './opt-out'
import {reportSkipped} from './report'
import {SKIP_IDLE_TIME} from './constants'
import {IdleSkipper} from './skipper'
import {watchV8Tasks} from './unlisted-work'

interface File {
  filepath: string
  result?: {state?: string}
}

const globals = globalThis as {__vitest_worker__?: {current?: {file?: File}}}

/**
 * Call before Vitest loads: it saves the `Date` that it finds, and restores that one after a mock.
 */
export function shiftClockForVitest(): void {
  shiftDateConstructor(globalThis)
  shiftProcess(process)
  watchV8Tasks(globalThis)
  Object.defineProperty(process, SKIP_IDLE_TIME, {value: skipIdleTime, configurable: true})
}

/**
 * Returns a function that reports the last file's skipped time. Without isolation, one worker runs
 * several files.
 */
function skipIdleTime(): () => void {
  let current: {file: File; skips: boolean} | undefined

  const skipper = IdleSkipper.start(() => {
    const file = globals.__vitest_worker__?.current?.file
    if (file?.result?.state !== 'run') return false
    if (current?.file !== file) {
      report()
      current = {file, skips: !optsOut(file.filepath)}
    }
    return current.skips
  })
  function report(): void {
    if (current && skipper) reportSkipped(current.file.filepath, skipper.takeSkipped())
  }
  // Vitest has already saved the functions that it times tests with, so it reports real times.
  shiftBuiltinClocks(globalThis)
  shiftPerformance()
  return report
}
