// What a wait under a fake clock may be waiting for in real time.
import {loadAddon} from '../../host/addon/load'
import {realProcess} from '../../host/node/process'
import {realWork} from '../../host/node/event-loop'
import {testFile, timersOfRunner} from '../../host/runner/running-test'

const {getActiveResourcesInfo} = realProcess

export type PendingWork = 'work' | 'timers' | 'none'

/** What has held up a wait of this test file in vain, such as a socket that nobody closes. */
let leftovers = {file: '', open: 0, timers: false}
let lastSeen = leftovers

export function pendingWork(timersOfWaits: number): PendingWork {
  const file = testFile()
  if (leftovers.file !== file) leftovers = {file, open: 0, timers: false}
  const {finite = 0, open = 0} = realWork(loadAddon()) ?? {}
  const timers = (getActiveResourcesInfo?.() ?? []).filter((it) => it === 'Timeout').length
  const hasTimers = timers > timersOfWaits + timersOfRunner()
  lastSeen = {file, open, timers: hasTimers || leftovers.timers}
  leftovers.open = Math.min(leftovers.open, open)
  if (finite > 0 || open > leftovers.open) return 'work'
  return hasTimers && !leftovers.timers ? 'timers' : 'none'
}

/** For when a wait turned out to need the fake clock, whatever else was pending. */
export function takeForLeftovers(): void {
  leftovers = lastSeen
}
