// The time that tests see: real time, plus all that has been skipped.
import {performance} from 'node:perf_hooks'
import {intercept, intercepted} from './intercept'

export type Realm = typeof globalThis & {Temporal?: TemporalApi}

interface TemporalApi {
  Now: {instant(): Instant; timeZoneId(): string}
}

interface Instant {
  add(duration: {milliseconds: number}): Instant
  toZonedDateTimeISO(zone: unknown): Record<string, () => unknown>
}

const {apply, construct, defineProperty} = Reflect
const realNow = performance.now.bind(performance)
const NodeEvent = Event

let offset = 0
/** Each jump's real time, and the total offset after it. */
let jumps: {at: number; offset: number}[] = []

export function jump(milliseconds: number): void {
  offset += milliseconds
  jumps.push({at: realNow(), offset})
}

export function returnToRealTime(): void {
  offset = 0
  jumps = []
}

const withOffset = (call: () => number) => call() + offset
const shifted = new WeakSet<object>()

/** `new Date()` and `Date()`. Each realm has its own. */
export function shiftDateConstructor(realm: Realm): void {
  const {Date: RealDate} = realm
  if (shifted.has(RealDate)) return
  const {now: realTime} = RealDate
  const {toString} = RealDate.prototype
  const ShiftedDate = new Proxy(RealDate, {
    apply: () => apply(toString, new RealDate(withOffset(realTime)), []),
    construct(_, args, target): object {
      const kind = target === ShiftedDate ? RealDate : target
      return construct(RealDate, args.length > 0 ? args : [withOffset(realTime)], kind)
    },
  })
  shifted.add(ShiftedDate)
  defineProperty(RealDate.prototype, 'constructor', {value: ShiftedDate})
  realm.Date = ShiftedDate
}

/** Shifts every ECMAScript API that reads the current time: `Date`, `Intl` and `Temporal`. */
export function shiftBuiltinClocks(realm: Realm): void {
  shiftDateConstructor(realm)
  intercept(realm.Date, 'now', withOffset)
  shiftDateTimeFormat(realm.Intl?.DateTimeFormat.prototype, realm.Date.now)
  if (realm.Temporal) shiftTemporal(realm.Temporal.Now)
}

/** With no argument, `format` and `formatToParts` use the current time. */
function shiftDateTimeFormat(prototype: object | undefined, now: () => number): void {
  type Format = (...args: unknown[]) => unknown
  const defaultToNow = (call: Format, [date]: unknown[]) => call(date === undefined ? now() : date)
  const formats = new WeakMap<Format, unknown>()
  intercept(prototype, 'formatToParts', defaultToNow)
  intercept<Format>(prototype, 'format', (get) => {
    const format = get()
    if (!formats.has(format)) formats.set(format, intercepted(format, defaultToNow))
    return formats.get(format)
  })
}

function shiftTemporal(Now: TemporalApi['Now']): void {
  intercept<Instant>(Now, 'instant', (call) => call().add({milliseconds: offset}))
  const {instant, timeZoneId} = Now
  const zoned = (_: unknown, [zone = timeZoneId()]: unknown[]) => instant().toZonedDateTimeISO(zone)
  intercept(Now, 'zonedDateTimeISO', zoned)
  for (const part of ['DateTime', 'Date', 'Time']) {
    intercept(Now, `plain${part}ISO`, (call, args) => zoned(call, args)[`toPlain${part}`]!())
  }
}

/** Jest gives each test file a copy of `process`. */
export function shiftProcess(process: NodeJS.Process): void {
  intercept<number>(process, 'uptime', (call) => call() + offset / 1000)
  intercept<bigint>(process.hrtime, 'bigint', (call) => call() + BigInt(offset) * 1_000_000n)
  intercept<[number, number]>(process, 'hrtime', (call, args) => {
    const time = call(...args)
    const nanoseconds = time[1] + (offset % 1000) * 1e6
    time[0] += Math.floor(offset / 1000) + Math.floor(nanoseconds / 1e9)
    time[1] = nanoseconds % 1e9
    return time
  })
}

/**
 * Shifts Node's `performance`, on which the hosts base their own, their event time stamps and their
 * animation frames.
 */
export function shiftPerformance(): void {
  const now = () => realNow() + offset
  intercept(performance, 'now', withOffset)
  intercept<number>(NodeEvent.prototype, 'timeStamp', (get) => {
    const stamp = get()
    return stamp + (jumps.findLast(({at}) => at <= stamp)?.offset ?? 0)
  })
  intercept(performance, 'mark', (call, args) => {
    const [name, options = {}] = args as [string, {startTime?: number}?]
    const startsNow = args.length > 0 && isObject(options) && options.startTime === undefined
    return startsNow ? call(name, {...options, startTime: now()}) : call(...args)
  })
  intercept(performance, 'measure', (call, args) => {
    const [name, start, end] = args
    const options: {end?: unknown; duration?: unknown} = isObject(start) ? start : {}
    const hasEnd = [end, options.end, options.duration].some((it) => it !== undefined)
    if (args.length === 0 || hasEnd) return call(...args)
    return call(name, {...(isObject(start) ? start : {start}), end: now()})
  })
}

const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null

const PROBE_MS = 1e9

/**
 * Up to jsdom 19, `performance.now` uses a `process.hrtime` that jsdom saved before we patched it.
 */
export function shiftHostPerformance(window: Realm): void {
  const host = window.performance as {now(): number} | undefined
  if (typeof host?.now !== 'function') return
  const before = host.now()
  offset += PROBE_MS
  const follows = host.now() - before >= PROBE_MS / 2
  offset -= PROBE_MS
  if (follows) return
  intercept(host, 'now', withOffset)
  intercept(window, 'requestAnimationFrame', (call, args) => {
    const [callback] = args
    if (typeof callback !== 'function') return call(...args)
    return call((time: number) => callback(time + offset))
  })
}
