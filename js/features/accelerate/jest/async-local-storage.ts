// jest-circus is loaded anew for each test file, and each copy leaves an `AsyncLocalStorage`
// enabled. Before Node 24 each one slows down every promise, so a worker slows down with every
// file.
import asyncHooks from 'node:async_hooks'
import type {Runtime} from './types'

const storages: asyncHooks.AsyncLocalStorage<unknown>[] = []

class AsyncLocalStorage extends asyncHooks.AsyncLocalStorage<unknown> {
  constructor(...args: []) {
    super(...args)
    storages.push(this)
  }
}

const trackingHooks = {...asyncHooks, AsyncLocalStorage}

/**
 * Only Jest's own modules load through `requireInternalModule`, so a test's storages are left
 * alone.
 */
export function trackStorages(runtime: Runtime): void {
  const requireInternal = runtime.requireInternalModule?.bind(runtime)
  if (!requireInternal) return
  runtime.requireInternalModule = (...args) => {
    const exports = requireInternal(...args)
    return exports === asyncHooks ? trackingHooks : exports
  }
}

export function disableStorages(): void {
  for (const storage of storages.splice(0)) storage.disable()
}
