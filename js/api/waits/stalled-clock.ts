// Advances a fake clock for the waits that would otherwise hang. A test that passes with upstream
// advances the clock itself or waits for real work, so we advance it only when neither is
// happening.
import {getConfig as getUpstreamConfig} from 'upstream-dom/dist/config'
import {nodeModule} from '../../host/node/process'
import {clockOf, manualClock, type Clock} from '../../host/runner/fake-clock'
import {pendingWork, ignoreCurrentWork, type PendingWork} from './pending-work'
import {canSeeTests, realNow, timeAtShareOfTimeout, watchTest} from '../../host/runner/running-test'

/** How long to wait for a real timer, which may change the page or may only expire a cache. */
const REAL_TIMER_GRACE_MS = 1000
/**
 * While real work is pending, the shares of the test's timeout that pass before we advance the
 * clock, and before a wait may time out.
 */
const TEST_TIMEOUT_SHARE = {beforeAdvancing: 0.6, beforeTimingOut: 0.8}

export interface Poller {
  interval: number
  timeout: number
  /** Called before the advance of the clock that times the wait out. */
  prepareTimeOut(): void
  poll(): void
  fail(error: unknown): void
  failOnRealTimers(): void
}

interface Subscriber {
  clock: Clock
  hasTestEnded(): boolean
  fail(error: unknown): void
  wait?: WaitState
}

interface WaitState {
  poller: Poller
  /** The fake time of the time-out. */
  deadline: number
  /** The real time until which pending real work keeps us from advancing the clock. */
  waitForWorkUntil: number
  /**
   * The real times before which the wait may not time out: ever, and while real work is pending.
   */
  earliestTimeOut: number
  earliestTimeOutIfBusy: number
  hasRealInterval: boolean
}

const subscribers = new Set<Subscriber>()
let isDriving = false
let driver: ClockDriver
let pendingAdvance: Promise<unknown> | undefined

/** The advance that is under way, if any. React's `act` is open until it ends. */
export const currentAdvance = (): Promise<unknown> | undefined => pendingAdvance

function subscribe(subscriber: Subscriber): () => void {
  // The loop can outlive one wait. The next wait starts with a full grace period.
  if (subscribers.size === 0) driver = new ClockDriver()
  subscribers.add(subscriber)
  if (!isDriving) void drive()
  return () => void subscribers.delete(subscriber)
}

/** Advances a manual fake clock whenever this wait stalls. Returns the function that stops this. */
export function advanceWhenStalled(poller: Poller): (() => void) | undefined {
  const clock = manualClock()
  if (!clock) return undefined
  const wait = {
    poller,
    deadline: clock.now + poller.timeout,
    waitForWorkUntil: timeAtShareOfTimeout(TEST_TIMEOUT_SHARE.beforeAdvancing),
    // Leaves time for a real timer that Node does not list, such as one with `unref`.
    earliestTimeOut: realNow() + Math.min(poller.timeout, REAL_TIMER_GRACE_MS),
    earliestTimeOutIfBusy: timeAtShareOfTimeout(TEST_TIMEOUT_SHARE.beforeTimingOut),
    hasRealInterval: !clockOf(setInterval),
  }
  return subscribe({clock, hasTestEnded: watchTest(), fail: poller.fail, wait})
}

/** React Testing Library's `asyncWrapper` and user-event each await a timer with no delay. */
function runDueTimersDuring<T>(work: T): T | Promise<unknown> {
  const clock = manualClock()
  if (!clock || typeof (work as PromiseLike<unknown>)?.then !== 'function') return work
  return new Promise((resolve, reject) => {
    const stop = subscribe({clock, hasTestEnded: watchTest(), fail: reject})
    Promise.resolve(work).finally(stop).then(resolve, reject)
  })
}

/** Upstream's `getConfig`. Its `asyncWrapper` is all that we see of a call to user-event. */
export function getConfig(): ReturnType<typeof getUpstreamConfig> {
  const config = getUpstreamConfig()
  if (!manualClock()) return config
  const {asyncWrapper} = config
  const wrapped: typeof asyncWrapper = (callback) => runDueTimersDuring(asyncWrapper(callback))
  return new Proxy(config, {
    get: (_, key) => (key === 'asyncWrapper' ? wrapped : Reflect.get(config, key)),
  })
}

const waitsOf = (some: Iterable<Subscriber>) => [...some].flatMap(({wait}) => wait ?? [])

const pendingWorkBesides = (waits: WaitState[]) =>
  pendingWork(waits.filter((it) => it.hasRealInterval).length)

const mayTimeOut = ({earliestTimeOut, earliestTimeOutIfBusy}: WaitState, work: PendingWork) =>
  realNow() >= earliestTimeOut && (work === 'none' || realNow() >= earliestTimeOutIfBusy)

async function drive(): Promise<void> {
  const {scheduler} = nodeModule('timers/promises')
  // `node:test` puts its mock on the object itself.
  const {wait, yield: yieldToLoop} = Object.getPrototypeOf(scheduler) as typeof scheduler
  isDriving = true
  for (let pause = 1; subscribers.size > 0;) {
    await (pause ? wait.call(scheduler, pause) : yieldToLoop.call(scheduler))
    const clock = manualClock()
    for (const subscriber of subscribers) {
      // A wait that nobody awaited must not advance the clock of later tests.
      if (subscriber.hasTestEnded()) subscribers.delete(subscriber)
      else if (subscriber.clock !== clockOf(setTimeout)) handleRemovedClock(subscriber)
    }
    const onThisClock = [...subscribers].filter((subscriber) => subscriber.clock === clock)
    try {
      pause = clock && onThisClock.length > 0 && (await driver.runOnce(clock, onThisClock)) ? 0 : 1
    } catch (error) {
      for (const subscriber of subscribers) subscriber.fail(error)
      subscribers.clear()
    }
  }
  isDriving = false
}

/**
 * The test has removed the fake clock, and the wait's timeout with it. A change to the page can
 * still end the wait, so it does not fail at once.
 */
function handleRemovedClock(subscriber: Subscriber): void {
  const {wait} = subscriber
  // Unless the runner shows when a test ends, the wait may belong to one that is over.
  if (!wait || !canSeeTests() || clockOf(setTimeout)) return void subscribers.delete(subscriber)
  if (mayTimeOut(wait, pendingWorkBesides(waitsOf(subscribers)))) wait.poller.failOnRealTimers()
}

class ClockDriver {
  private clockState = ''
  private unchangedSince = 0
  private nextPoll = 0
  private hasPolled = false
  private hasGivenUpOnWork = false

  /** Returns whether any timer may have run. */
  async runOnce(clock: Clock, onThisClock: Subscriber[]): Promise<boolean> {
    const waits = waitsOf(onThisClock)
    if (this.hasClockChanged(clock)) this.unchangedSince = realNow()
    const work = pendingWorkBesides(waits)
    if (this.shouldWaitFor(work, waits)) return false
    if (waits.length === 0) {
      clock.tick(0)
    } else if (!this.hasPolled) {
      // The condition may have become true with no DOM mutation.
      this.hasPolled = true
      for (const {poller} of waits) poller.poll()
      return true
    } else {
      this.hasGivenUpOnWork ||= work !== 'none'
      await this.advance(clock, waits, work)
      if (this.hasGivenUpOnWork && onThisClock.some((it) => !subscribers.has(it)))
        ignoreCurrentWork()
    }
    const hasChanged = this.hasClockChanged(clock)
    if (hasChanged) this.unchangedSince = realNow()
    return hasChanged
  }

  private hasClockChanged(clock: Clock): boolean {
    const before = this.clockState
    this.clockState = `${clock.now} ${clock.countTimers()}`
    return this.clockState !== before
  }

  private shouldWaitFor(work: PendingWork, waits: WaitState[]): boolean {
    if (work === 'none' || this.hasGivenUpOnWork) return false
    // Delays due timers by one iteration, in case the test advances the clock itself.
    if (waits.length === 0) return realNow() - this.unchangedSince < 1
    if (work === 'timers') return realNow() - this.unchangedSince < REAL_TIMER_GRACE_MS
    return waits.some(({waitForWorkUntil}) => realNow() < waitForWorkUntil)
  }

  private async advance(clock: Clock, waits: WaitState[], work: PendingWork): Promise<void> {
    const interval = Math.max(1, Math.min(...waits.map(({poller}) => poller.interval)))
    const ownTimers = waits.reduce((sum, wait) => sum + (wait.hasRealInterval ? 1 : 2), 0)
    const ending = waits.filter(({deadline}) => clock.now + interval >= deadline)
    const hasOnlyOwnTimers = clock.countTimers() <= ownTimers
    const mustWait = (hasOnlyOwnTimers ? waits : ending).some((wait) => !mayTimeOut(wait, work))
    if (mustWait && realNow() < this.nextPoll) return
    this.nextPoll = realNow() + interval
    if (!mustWait) for (const {poller} of ending) poller.prepareTimeOut()
    const {unstable_advanceTimersWrapper: wrapAdvance} = getUpstreamConfig()
    // Deferred, so that `pendingAdvance` is set by the time that the timers run.
    pendingAdvance = Promise.resolve().then(() =>
      wrapAdvance(async () => clock.tick(mustWait ? 0 : interval)),
    )
    await pendingAdvance.finally(() => (pendingAdvance = undefined))
    for (const {poller} of waits) poller.poll()
  }
}
