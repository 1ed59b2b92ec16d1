// Real work that libuv does not list: tasks on V8's own threads, and workers or child processes
// that a test has called `unref` on.
import type {ChildProcess} from 'node:child_process'
import {subscribe} from 'node:diagnostics_channel'
import type {Worker} from 'node:worker_threads'
import type {Realm} from './clock'
import {intercept} from './intercept'

const {apply} = Reflect
const {then} = Promise.prototype

/** Each tells whether one piece of work has ended. */
let started: (() => boolean)[] = []

export function hasUnlistedWork(): boolean {
  if (started.length > 0) started = started.filter((hasEnded) => !hasEnded())
  return started.length > 0
}

/** A test file cannot be waiting for work that an earlier one left running. */
export function forgetUnlistedWork(): void {
  started = []
}

export function watchThreadsAndProcesses(): void {
  subscribe('worker_threads', (message) => {
    const {worker} = message as {worker: Worker}
    started.push(() => worker.threadId === -1)
  })
  subscribe('child_process', (message) => {
    const {process: child} = message as {process: ChildProcess}
    started.push(() => child.pid === undefined || (child.exitCode ?? child.signalCode) !== null)
  })
}

/**
 * Returns a promise to use in place of `work`, so that an unhandled rejection is still reported.
 */
function trackPromise(work: unknown): unknown {
  let hasEnded = false
  started.push(() => hasEnded)
  const onValue = (value: unknown) => ((hasEnded = true), value)
  const onError = (error: unknown) => {
    hasEnded = true
    throw error
  }
  return apply(then, work, [onValue, onError])
}

export function watchV8Tasks(realm: Realm): void {
  for (const name of ['compile', 'instantiate', 'compileStreaming', 'instantiateStreaming']) {
    intercept(realm.WebAssembly, name, (call, args) => trackPromise(call(...args)))
  }
  intercept<{async: boolean; value: unknown}>(realm.Atomics, 'waitAsync', (call, args) => {
    const result = call(...args)
    if (result.async) result.value = trackPromise(result.value)
    return result
  })
}
