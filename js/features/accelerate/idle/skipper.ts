// When the event loop is about to block on a timer and no other work is pending, jumps to that
// timer.
import {loadAddon} from '../../../host/addon/load'
import type {Addon} from '../../../protocol/addon'
import {realWork} from '../../../host/node/event-loop'
import {isNodeRuntime} from '../shared/is-node-runtime'
import {jump} from './clock'
import {NodeTimers} from './node-timers'
import {forgetUnlistedWork, hasUnlistedWork, watchThreadsAndProcesses} from './unlisted-work'

export interface Skipped {
  milliseconds: number
  jumps: number
}

export class IdleSkipper {
  private skipped: Skipped = {milliseconds: 0, jumps: 0}
  /** The file watchers that were open before the test file, such as a runner's in watch mode. */
  private earlierWatchers = 0
  /** What the loop looked like one iteration ago, if it seemed idle then. */
  private lastQuiet: {due: number; events: number} | undefined
  /** Found when first needed, since that takes a few milliseconds. Null if it cannot be. */
  private timers: NodeTimers | null | undefined

  private constructor(
    private readonly addon: Addon,
    private readonly isTestWaiting: () => boolean,
  ) {}

  /** Once for each thread. `undefined` if its event loop cannot be read. */
  static start(isTestWaiting: () => boolean): IdleSkipper | undefined {
    try {
      const addon = loadAddon()
      if (!isNodeRuntime()) return undefined
      const skipper = new IdleSkipper(addon, isTestWaiting)
      addon.beforeLoopWaits(() => skipper.beforeWait())
      watchThreadsAndProcesses()
      return skipper
    } catch {
      return undefined
    }
  }

  /** For Jest, whose test files share a thread but cannot see each other's work. */
  ignoreEarlierWork(): void {
    forgetUnlistedWork()
    this.earlierWatchers = realWork(this.addon)?.fileWatchers ?? 0
  }

  /** Since the last call. */
  takeSkipped(): Skipped {
    const {skipped} = this
    this.skipped = {milliseconds: 0, jumps: 0}
    return skipped
  }

  private beforeWait(): void {
    const {lastQuiet} = this
    this.lastQuiet = undefined
    if (this.timers === null || !this.isTestWaiting()) return
    const timers = (this.timers ??= NodeTimers.find() ?? null)
    const due = timers?.nextDue()
    if (!timers || due === undefined || due <= timers.now()) return
    const work = realWork(this.addon)
    if (!work || work.finite + work.open > 0 || work.fileWatchers > this.earlierWatchers) return
    if (hasUnlistedWork()) return

    // A message or a packet may be waiting to be read. Only a loop iteration with no event rules
    // that out.
    if (lastQuiet?.due === due && lastQuiet.events === work.events) this.skipTo(due, timers)
    else this.lastQuiet = {due, events: work.events}
    timers.wakeLoop()
  }

  private skipTo(due: number, timers: NodeTimers): void {
    const gap = due - timers.now()
    if (gap <= 0) return
    const milliseconds = gap + timers.overshoot()
    timers.bringForward(milliseconds)
    jump(milliseconds)
    this.skipped.milliseconds += gap
    this.skipped.jumps++
  }
}
