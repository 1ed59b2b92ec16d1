// The state of the running test, read without importing the runner. Only Vitest exposes it.
import {realProcess} from '../node/process'

const {uptime} = realProcess

/** The default of both Jest and Vitest. */
const DEFAULT_TEST_TIMEOUT_MS = 5000

interface Worker {
  current?: {timeout?: number; result?: {state?: string}}
  filepath?: string
}

const worker = () => (globalThis as {__vitest_worker__?: Worker}).__vitest_worker__

export const canSeeTests = (): boolean => worker() !== undefined

/** Returns a function that tells whether the test that runs now has ended. */
export function watchTest(): () => boolean {
  const test = worker()?.current
  // A test has its result before its `afterEach` hooks run.
  return () =>
    worker()?.current !== test && ['pass', 'fail', 'skip'].includes(test?.result?.state ?? '')
}

/** The one time source that fake timers leave alone. */
export const realNow = (): number => uptime() * 1000

export const testFile = (): string => worker()?.filepath ?? ''

const firstWaits = new WeakMap<object, number>()

/** The real time by which this share of the test's timeout has passed, since its first wait. */
export function timeAtShareOfTimeout(share: number): number {
  const test = worker()?.current ?? {}
  if (!firstWaits.has(test)) firstWaits.set(test, realNow())
  return (firstWaits.get(test) ?? 0) + share * (test.timeout || DEFAULT_TEST_TIMEOUT_MS)
}

/** Jest and Mocha keep a real timer for the test's timeout. Node does not list Vitest's. */
export const timersOfRunner = (): number => (!canSeeTests() && 'it' in globalThis ? 1 : 0)
