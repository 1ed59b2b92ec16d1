// What can be seen of Vitest with no import, and so also with `globals: false`.
import {jestFakeTimersAreEnabled} from 'upstream-dom/dist/helpers'
import {realProcess} from '../host/process'

const {uptime, getActiveResourcesInfo} = realProcess

/** The clock of `@sinonjs/fake-timers`, which each faked function points to. */
export interface Clock {
  now: number
  tickMode?: {mode: string}
  attachedInterval?: unknown
  countTimers(): number
  tick(milliseconds: number): void
}

type Modules = Map<string, {promise?: unknown; evaluated?: boolean; resolving?: boolean}>

interface Worker {
  current?: {timeout?: number; result?: {state?: string}}
  filepath?: string
  resolvingModules?: Set<unknown>
  evaluatedModules?: {idToModuleMap: Modules}
  /** Up to Vitest 3. */
  moduleCache?: Modules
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

/** The one time source that fake timers leave alone. */
export const realNow = (): number => uptime() * 1000

export const testFile = (): string => worker()?.filepath ?? ''

const firstWaits = new WeakMap<object, number>()

/** A real time late in the running test, but early enough for a wait to report its own error. */
export function testDeadline(): number {
  const test = worker()?.current ?? {}
  if (!firstWaits.has(test)) firstWaits.set(test, realNow())
  return (firstWaits.get(test) ?? 0) + 0.8 * (test.timeout || 5000)
}

function isImporting(): boolean {
  const {resolvingModules, evaluatedModules, moduleCache} = worker() ?? {}
  const modules = [...((evaluatedModules?.idToModuleMap ?? moduleCache)?.values() ?? [])]
  const isLoading = modules.some((it) => it.resolving || (it.promise && !it.evaluated))
  return isLoading || Boolean(resolvingModules?.size)
}

/** Requests and imports end soon. A real timer, a socket or a process may stay for ever. */
export type RealWork = 'finite' | 'open-ended' | 'none'

export function realWork(ownTimers: number): RealWork {
  const resources = getActiveResourcesInfo?.() ?? []
  const count = (kinds: RegExp) => resources.filter((resource) => kinds.test(resource)).length
  if (isImporting() || count(/^(Immediate|ConnectWrap)$|Req/)) return 'finite'
  return count(/^(Timeout|TCPSocketWrap|ProcessWrap)$/) > ownTimers ? 'open-ended' : 'none'
}
