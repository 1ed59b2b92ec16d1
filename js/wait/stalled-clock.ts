// Advances Vitest's fake clock for the waits that would otherwise hang. Tests that pass with
// upstream move the clock themselves or wait for real work, so it moves only when neither goes on.
import {getConfig as getUpstreamConfig} from 'upstream-dom/dist/config'
import {nodeModule} from '../host/process'
import {clockOf, manualClock, realNow, realWork, testDeadline, testFile, watchTest} from './vitest'
import type {Clock, RealWork} from './vitest'

/** Real milliseconds for which a still clock lets real work go on. Vitest gives a test 5000. */
const PATIENCE = {finite: 3000, 'open-ended': 1000, brief: 10}
/** Real milliseconds before a time-out, for work that Node does not list, such as hashing. */
const UNSEEN_WORK = 1000

export interface Poller {
  interval: number
  timeout: number
  /** Called before the step that times the wait out. */
  prepareTimeOut(): void
  poll(): void
  fail(error: unknown): void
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
  /** The real times before which it may not time out: in any case, and while real work goes on. */
  realDeadline: number
  busyDeadline: number
  hasRealInterval: boolean
}

const clients = new Set<Client>()
let isDriving = false
let driver: Driver
let step: Promise<unknown> | undefined
/**
 * The test file in which a wait needed us although real timers or sockets were open. Node cannot tell
 * which test left those, so from then on they are taken for leftovers, such as a cache's expiry.
 */
let fileWithLeftovers: string | undefined

const isLeftover = (work: RealWork) => work === 'open-ended' && fileWithLeftovers === testFile()

/** The advance that is under way, if any. React's `act` is open until it ends. */
export const currentStep = (): Promise<unknown> | undefined => step

function serve(client: Client): () => void {
  // The loop can outlive one wait. The next must not start with its patience used up.
  if (clients.size === 0) driver = new Driver()
  clients.add(client)
  if (!isDriving) void drive()
  return () => void clients.delete(client)
}

/** Keeps a wait going under Vitest's fake timers. Returns the function that stops this. */
export function advanceWhenStalled(poller: Poller): (() => void) | undefined {
  const clock = manualClock()
  if (!clock) return undefined
  const wait = {
    poller,
    deadline: clock.now + poller.timeout,
    realDeadline: realNow() + Math.min(poller.timeout, UNSEEN_WORK),
    busyDeadline: testDeadline(),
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

async function drive(): Promise<void> {
  const {scheduler} = nodeModule('timers/promises')
  isDriving = true
  for (let pause = 1; clients.size > 0;) {
    await (pause ? scheduler.wait(pause) : scheduler.yield())
    const clock = manualClock()
    for (const client of clients) {
      // A wait that nobody awaited must not reach into later tests.
      if (client.clock !== clockOf(setTimeout) || client.hasTestEnded()) clients.delete(client)
    }
    try {
      pause = clock && clients.size > 0 && (await driver.turn(clock)) ? 0 : 1
    } catch (error) {
      for (const client of clients) client.fail(error)
      clients.clear()
    }
  }
  isDriving = false
}

class Driver {
  private clockState = ''
  private stillSince = 0
  private nextPoll = 0
  private hasLostPatience = false

  /** Returns whether any timer may have run. */
  async turn(clock: Clock): Promise<boolean> {
    const waits = [...clients].flatMap(({wait}) => wait ?? [])
    if (this.noteChange(clock)) this.stillSince = realNow()
    const work = realWork(waits.filter((wait) => wait.hasRealInterval).length)
    if (realNow() - this.stillSince < this.patienceFor(work, waits)) return false
    if (waits.length === 0) {
      clock.tick(0)
    } else {
      const waiting = clients.size
      this.hasLostPatience ||= work !== 'none'
      await this.advance(clock, waits, work)
      if (work === 'open-ended' && clients.size < waiting) fileWithLeftovers = testFile()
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

  private patienceFor(work: RealWork, waits: Wait[]): number {
    if (work === 'none') return 0
    if (waits.length === 0) return isLeftover(work) ? 0 : PATIENCE.brief
    if (!isLeftover(work) && !this.hasLostPatience) return PATIENCE[work]
    // A response still gets a moment between the first steps.
    return waits.some((wait) => realNow() < wait.realDeadline) ? PATIENCE.brief : 0
  }

  private async advance(clock: Clock, waits: Wait[], work: RealWork): Promise<void> {
    const interval = Math.max(1, Math.min(...waits.map(({poller}) => poller.interval)))
    const ownTimers = waits.reduce((sum, wait) => sum + (wait.hasRealInterval ? 1 : 2), 0)
    const ending = waits.filter(({deadline}) => clock.now + interval >= deadline)
    const gainsNothing = clock.countTimers() <= ownTimers
    const isEarly = ({realDeadline, busyDeadline}: Wait) =>
      realNow() < realDeadline || (work !== 'none' && !isLeftover(work) && realNow() < busyDeadline)
    const isHeld = (gainsNothing ? waits : ending).some(isEarly)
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
