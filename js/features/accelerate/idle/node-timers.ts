// Node's internal timer lists hold every timer of a thread: the host's, the runner's and the
// test's. Moving them all by the same amount keeps their order, handles and callbacks as they are.
import timers from 'node:timers'
import {closedOver} from '../../../host/node/closures'

interface Link {
  _idleNext: Link
  _idleStart: number
}

/** The timers of one delay, in a circular linked list. */
interface TimerList extends Link {
  expiry: number
  msecs: number
}

interface Internals {
  timerListMap: Record<number, TimerList>
  timerListQueue: {peek(): TimerList | undefined}
  immediateQueue: {head: unknown}
  binding: {getLibuvNow(): number; scheduleTimer(delay: number): void}
}

const {setTimeout, clearTimeout} = timers
const {values} = Object

const PROBE_DELAY = 2 ** 31 - 2

export class NodeTimers {
  private constructor(private readonly node: Internals) {}

  /** `undefined` if this Node keeps its timers in another way. */
  static find(): NodeTimers | undefined {
    const probe = setTimeout(() => {}, PROBE_DELAY)
    const found = closedOver<Internals>(probe.constructor, [
      'timerListMap',
      'timerListQueue',
      'immediateQueue',
      'binding',
    ])
    const list = found.timerListMap?.[PROBE_DELAY]
    const isKnown =
      list?._idleNext === (probe as unknown) &&
      list?.expiry === (probe as unknown as Link)._idleStart + PROBE_DELAY &&
      found.immediateQueue?.head !== undefined &&
      [found.timerListQueue?.peek, found.binding?.getLibuvNow, found.binding?.scheduleTimer].every(
        (method) => typeof method === 'function',
      )
    clearTimeout(probe)
    return isKnown ? new NodeTimers(found as Internals) : undefined
  }

  /** In whole milliseconds, as are the times below. */
  now(): number {
    return this.node.binding.getLibuvNow()
  }

  /** When the first timer is due, unless there is none or an immediate comes before it. */
  nextDue(): number | undefined {
    return this.node.immediateQueue.head ? undefined : this.node.timerListQueue.peek()?.expiry
  }

  /**
   * Node rounds a timer's start down, so with an exact jump a test could measure 99 ms for a 100 ms
   * timer. Real timers fire a little late, and so we add 1 ms, unless another timer is due then.
   */
  overshoot(): number {
    const first = this.node.timerListQueue.peek()
    if (!first || first.msecs <= 1) return 0
    return values(this.node.timerListMap).some(({expiry}) => expiry === first.expiry + 1) ? 0 : 1
  }

  bringForward(milliseconds: number): void {
    for (const list of values(this.node.timerListMap)) {
      list.expiry -= milliseconds
      for (let timer = list._idleNext; timer !== list; timer = timer._idleNext) {
        timer._idleStart -= milliseconds
      }
    }
  }

  /**
   * Makes the event loop poll without blocking. Node then runs the timers that are due and
   * schedules the next.
   */
  wakeLoop(): void {
    this.node.binding.scheduleTimer(0)
  }
}
