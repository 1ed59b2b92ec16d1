// Every timer of a thread ends up in Node's own lists: the host's, the runner's and the test's. To
// move them all by the same time leaves their order, handles and callbacks to Node.
import timers from 'node:timers'
import {closedOver} from '../../../host/node/closures'

interface Link {
  _idleNext: Link
  _idleStart: number
}

/** The timers of one delay, in a ring. */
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
   * Node rounds a timer's start down, and only the lateness of a real wait keeps a test from
   * measuring 99 ms for 100. So we are a millisecond late too, unless that reaches another timer.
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

  /** The loop polls without waiting, and Node then runs what is due and sets its alarm anew. */
  wakeLoop(): void {
    this.node.binding.scheduleTimer(0)
  }
}
