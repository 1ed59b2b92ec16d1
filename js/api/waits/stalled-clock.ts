// Advances a fake clock for the waits that would otherwise hang. Tests that pass with upstream move
// the clock themselves or wait for real work, so it moves only when neither goes on.
import {getConfig as getUpstreamConfig} from 'upstream-dom/dist/config'
import {nodeModule} from '../../host/node/process'
import {clockOf, manualClock, type Clock} from '../../host/runner/fake-clock'
import {pendingWork, takeForLeftovers, type PendingWork} from './pending-work'
import {canSeeTests, realNow, shareOfTimeLimit, watchTest} from '../../host/runner/running-test'

/** Real milliseconds for which a real timer may yet change the page. It may be a cache's expiry. */
const TIMER_PATIENCE = 1000
/** The shares of a test's time limit for which real work holds the clock, and holds a time-out. */
const SHARE = {holdsClock: 0.6, holdsTimeOut: 0.8}

export interface Poller {
  interval: number
  timeout: number
  /** Called before the step that times the wait out. */
  prepareTimeOut(): void
  poll(): void
  fail(error: unknown): void
  failOnRealTimers(): void
}

interface Client {
  clock: Clock
  hasTestEnded(): boolean
  fail(error: unknown): void
  wait?: Wait
}

interface Wait {
  poller: Poller
  /** The fake time of the time-out. */
  deadline: number
  /** The real time until which real work holds the clock. */
  workDeadline: number
  /** The real times before which it may not time out: in any case, and while real work goes on. */
  realDeadline: number
  busyDeadline: number
  hasRealInterval: boolean
}

const clients = new Set<Client>()
let isDriving = false
let driver: Driver
let step: Promise<unknown> | undefined

/** The advance that is under way, if any. React's `act` is open until it ends. */
export const currentStep = (): Promise<unknown> | undefined => step

function serve(client: Client): () => void {
  // The loop can outlive one wait. The next must not start with its patience used up.
  if (clients.size === 0) driver = new Driver()
  clients.add(client)
  if (!isDriving) void drive()
  return () => void clients.delete(client)
}

/** Keeps a wait going under such a clock. Returns the function that stops this. */
export function advanceWhenStalled(poller: Poller): (() => void) | undefined {
  const clock = manualClock()
  if (!clock) return undefined
  const wait = {
    poller,
    deadline: clock.now + poller.timeout,
    workDeadline: shareOfTimeLimit(SHARE.holdsClock),
    // For a real timer that does not show, as one with `unref` does not.
    realDeadline: realNow() + Math.min(poller.timeout, TIMER_PATIENCE),
    busyDeadline: shareOfTimeLimit(SHARE.holdsTimeOut),
    hasRealInterval: !clockOf(setInterval),
  }
  return serve({clock, hasTestEnded: watchTest(), fail: poller.fail, wait})
}

/** React Testing Library's `asyncWrapper` and user-event each await a timer with no delay. */
function runDueTimersDuring<T>(work: T): T | Promise<unknown> {
  const clock = manualClock()
  if (!clock || typeof (work as PromiseLike<unknown>)?.then !== 'function') return work
  return new Promise((resolve, reject) => {
    const stop = serve({clock, hasTestEnded: watchTest(), fail: reject})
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

const waitsOf = (some: Iterable<Client>) => [...some].flatMap(({wait}) => wait ?? [])

const workBeside = (waits: Wait[]) => pendingWork(waits.filter((it) => it.hasRealInterval).length)

const mayEnd = ({realDeadline, busyDeadline}: Wait, work: PendingWork) =>
  realNow() >= realDeadline && (work === 'none' || realNow() >= busyDeadline)

async function drive(): Promise<void> {
  const {scheduler} = nodeModule('timers/promises')
  // `node:test` puts its mock on the object itself.
  const {wait, yield: yieldToLoop} = Object.getPrototypeOf(scheduler) as typeof scheduler
  isDriving = true
  for (let pause = 1; clients.size > 0;) {
    await (pause ? wait.call(scheduler, pause) : yieldToLoop.call(scheduler))
    const clock = manualClock()
    for (const client of clients) {
      // A wait that nobody awaited must not reach into later tests.
      if (client.hasTestEnded()) clients.delete(client)
      else if (client.clock !== clockOf(setTimeout)) leaveWithoutClock(client)
    }
    const served = [...clients].filter((client) => client.clock === clock)
    try {
      pause = clock && served.length > 0 && (await driver.epoch(clock, served)) ? 0 : 1
    } catch (error) {
      for (const client of clients) client.fail(error)
      clients.clear()
    }
  }
  isDriving = false
}

/** Its time-out went with its clock. A change to the page can still end it, so it fails late. */
function leaveWithoutClock(client: Client): void {
  const {wait} = client
  // Only where we see tests end can we tell that this wait is still some test's business.
  if (!wait || !canSeeTests() || clockOf(setTimeout)) return void clients.delete(client)
  if (mayEnd(wait, workBeside(waitsOf(clients)))) wait.poller.failOnRealTimers()
}

class Driver {
  private clockState = ''
  private stillSince = 0
  private nextPoll = 0
  private hasStepped = false
  private hasLostPatience = false

  /** Returns whether any timer may have run. */
  async epoch(clock: Clock, served: Client[]): Promise<boolean> {
    const waits = waitsOf(served)
    if (this.noteChange(clock)) this.stillSince = realNow()
    const work = workBeside(waits)
    if (this.isHeldBy(work, waits)) return false
    if (waits.length === 0) {
      clock.tick(0)
    } else if (!this.hasStepped) {
      // What a wait is for may have happened with no change to the page.
      this.hasStepped = true
      for (const {poller} of waits) poller.poll()
      return true
    } else {
      this.hasLostPatience ||= work !== 'none'
      await this.advance(clock, waits, work)
      if (this.hasLostPatience && served.some((it) => !clients.has(it))) takeForLeftovers()
    }
    const hasChanged = this.noteChange(clock)
    if (hasChanged) this.stillSince = realNow()
    return hasChanged
  }

  private noteChange(clock: Clock): boolean {
    const before = this.clockState
    this.clockState = `${clock.now} ${clock.countTimers()}`
    return this.clockState !== before
  }

  private isHeldBy(work: PendingWork, waits: Wait[]): boolean {
    if (work === 'none' || this.hasLostPatience) return false
    // Timers that are due get one turn's grace, in which a test that drives the clock shows itself.
    if (waits.length === 0) return realNow() - this.stillSince < 1
    if (work === 'timers') return realNow() - this.stillSince < TIMER_PATIENCE
    return waits.some(({workDeadline}) => realNow() < workDeadline)
  }

  private async advance(clock: Clock, waits: Wait[], work: PendingWork): Promise<void> {
    const interval = Math.max(1, Math.min(...waits.map(({poller}) => poller.interval)))
    const ownTimers = waits.reduce((sum, wait) => sum + (wait.hasRealInterval ? 1 : 2), 0)
    const ending = waits.filter(({deadline}) => clock.now + interval >= deadline)
    const gainsNothing = clock.countTimers() <= ownTimers
    const isHeld = (gainsNothing ? waits : ending).some((wait) => !mayEnd(wait, work))
    if (isHeld && realNow() < this.nextPoll) return
    this.nextPoll = realNow() + interval
    if (!isHeld) for (const {poller} of ending) poller.prepareTimeOut()
    const {unstable_advanceTimersWrapper: wrapAdvance} = getUpstreamConfig()
    // Deferred, so that `step` is set by the time that the timers run.
    step = Promise.resolve().then(() => wrapAdvance(async () => clock.tick(isHeld ? 0 : interval)))
    await step.finally(() => (step = undefined))
    for (const {poller} of waits) poller.poll()
  }
}
