// What a wait under a fake clock may be waiting for in real time.
import {loadAddon} from '../../host/addon/load'
import {realProcess} from '../../host/node/process'
import {realWork} from '../../host/node/event-loop'
import {testFile, timersOfRunner} from '../../host/runner/running-test'

const {getActiveResourcesInfo} = realProcess

export type PendingWork = 'work' | 'timers' | 'none'

/** What has held up a wait of this test file in vain, such as a socket that nobody closes. */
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

/** For when a wait turned out to need the fake clock, whatever else was pending. */
export function ignoreCurrentWork(): void {
  ignoredWork = lastSeen
}
