// What can be seen of Vitest with no import, and so also with `globals: false`.
import {jestFakeTimersAreEnabled} from 'upstream-dom/dist/helpers'

/** The clock of `@sinonjs/fake-timers`, which each faked function points to. */
export interface Clock {
  now: number
  tickMode?: {mode: string}
  attachedInterval?: unknown
  countTimers(): number
  tick(milliseconds: number): void
}

interface Worker {
  current?: {timeout?: number; result?: {state?: string}}
  resolvingModules?: Set<unknown>
}

const worker = () => (globalThis as {__vitest_worker__?: Worker}).__vitest_worker__

export const clockOf = (timer: unknown): Clock | undefined => (timer as {clock?: Clock}).clock

/** Vitest's fake clock, unless it runs by itself or a `jest` global offers to advance it. */
export function manualClock(): Clock | undefined {
  const clock = worker() && clockOf(setTimeout)
  if (!clock || jestFakeTimersAreEnabled()) return undefined
  const runsByItself = clock.tickMode ? clock.tickMode.mode !== 'manual' : clock.attachedInterval
  return runsByItself ? undefined : clock
}

/** Returns a function that tells whether the test that runs now has ended. */
export function watchTest(): () => boolean {
  const test = worker()?.current
  // A test has its result before its `afterEach` hooks run.
  return () =>
    worker()?.current !== test && ['pass', 'fail', 'skip'].includes(test?.result?.state ?? '')
}

/** The real milliseconds that the running test may take. */
export const testTimeout = (): number => worker()?.current?.timeout || 5000

const ENDS_BY_ITSELF = /^(Timeout|Immediate|TCPSocketWrap|ProcessWrap|ConnectWrap)$|Req/

/** How many real timers, requests and imports are under way. */
export function countRealWork(): number {
  const resources = process.getActiveResourcesInfo?.() ?? []
  const imports = worker()?.resolvingModules?.size ?? 0
  return resources.filter((resource) => ENDS_BY_ITSELF.test(resource)).length + imports
}
