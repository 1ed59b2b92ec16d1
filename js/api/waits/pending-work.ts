// Finds the real work (I/O, real timers) that a `waitFor` under fake timers may be waiting for.
import {loadAddon} from '../../host/addon/load'
import {realProcess} from '../../host/node/process'
import {realWork} from '../../host/node/event-loop'
import {testFile, timersOfRunner} from '../../host/runner/running-test'

const {getActiveResourcesInfo} = realProcess

export type PendingWork = 'work' | 'timers' | 'none'

/**
 * Work that delayed an earlier wait in this test file for nothing, such as a socket that is never
 * closed.
 */
let ignoredWork = {file: '', open: 0, timers: false}
let lastSeen = ignoredWork

export function pendingWork(timersOfWaits: number): PendingWork {
  const file = testFile()
  if (ignoredWork.file !== file) ignoredWork = {file, open: 0, timers: false}
  const {finite = 0, open = 0} = realWork(loadAddon()) ?? {}
  const timers = (getActiveResourcesInfo?.() ?? []).filter((it) => it === 'Timeout').length
  const hasTimers = timers > timersOfWaits + timersOfRunner()
  lastSeen = {file, open, timers: hasTimers || ignoredWork.timers}
  ignoredWork.open = Math.min(ignoredWork.open, open)
  if (finite > 0 || open > ignoredWork.open) return 'work'
  return hasTimers && !ignoredWork.timers ? 'timers' : 'none'
}

/**
 * Stops waiting for the work last seen: a wait has ended by advancing the fake clock in spite of
 * it.
 */
export function ignoreCurrentWork(): void {
  ignoredWork = lastSeen
}
