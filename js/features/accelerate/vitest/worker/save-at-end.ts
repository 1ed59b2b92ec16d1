import {SAVE_CACHE} from '../settings'
import type {WorkerGlobals} from '../types'

/** Vitest kills its workers, so there is no `exit` event to save the cache in. */
export function saveCacheAtEnd(): void {
  const save = Reflect.get(process, SAVE_CACHE) as (() => void) | undefined
  const {__vitest_worker__: worker, __vitest_index__: vitest} = globalThis as WorkerGlobals
  // Vitest has `onCleanup` from 3.2.
  if (save) (worker?.onCleanup ?? vitest?.afterAll)?.(save)
}
