// The fake clocks that nothing would advance during a wait: Vitest's, Sinon's and `node:test`'s.
import {jestFakeTimersAreEnabled} from 'upstream-dom/dist/helpers'
import {boundThis} from '../node/closures'

/** The clock of `@sinonjs/fake-timers`, which each faked function points to. */
export interface Clock {
  now: number
  tickMode?: {mode: string}
  attachedInterval?: unknown
  countTimers(): number
  tick(milliseconds: number): void
}

declare const jest: {now?(): number}

export const clockOf = (timer: unknown): Clock | undefined =>
  (timer as {clock?: Clock}).clock ?? nodeTestClock(timer as FakeSetTimeout)

/** As upstream decides it, but for Sinon's clock in a Jest test, which `jest` cannot advance. */
export function jestAdvancesTimers(): boolean {
  if (!jestFakeTimersAreEnabled()) return false
  const {clock} = setTimeout as {clock?: Clock}
  if (!clock || typeof jest.now !== 'function' || '_isMockFunction' in jest.now) return true
  // Two clocks can show the same time by chance, so set one that no other clock can have.
  const {now} = clock
  clock.now = -0.5
  const isJests = jest.now() === clock.now
  clock.now = now
  return isJests
}

/** The fake clock, unless it runs by itself or a `jest` global offers to advance it. */
export function manualClock(): Clock | undefined {
  const clock = clockOf(setTimeout)
  if (typeof clock?.countTimers !== 'function' || jestAdvancesTimers()) return undefined
  const runsByItself = clock.tickMode ? clock.tickMode.mode !== 'manual' : clock.attachedInterval
  return runsByItself ? undefined : clock
}

type FakeSetTimeout = (callback: () => void, delay: number) => {runAt?: number}

const nodeTestClocks = new WeakMap<object, Clock | undefined>()

/**
 * In `node:test` each test has its own `MockTimers`, reachable only as the faked function's bound
 * `this`.
 */
function nodeTestClock(timer: FakeSetTimeout): Clock | undefined {
  if (timer.name !== 'bound #createTimer') return undefined
  if (!nodeTestClocks.has(timer)) nodeTestClocks.set(timer, adaptMockTimers(timer))
  return nodeTestClocks.get(timer)
}

function adaptMockTimers(timer: FakeSetTimeout): Clock | undefined {
  const mockTimers = boundThis(timer) as Pick<Clock, 'tick'> | undefined
  if (typeof mockTimers?.tick !== 'function') return undefined
  return {
    get now() {
      const probe = timer(() => {}, 1)
      clearTimeout(probe as NodeJS.Timeout)
      return (probe.runAt ?? NaN) - 1
    },
    // `MockTimers` does not expose its count.
    countTimers: () => Infinity,
    tick: (milliseconds) => mockTimers.tick(milliseconds),
  }
}
