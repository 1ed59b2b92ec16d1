// A setup file. Vitest kills its workers, so there is no `exit` event to save the cache in.
import {SAVE_CACHE} from '../features/accelerate/vitest/settings'
import type {WorkerGlobals} from '../features/accelerate/vitest/types'

const save = Reflect.get(process, SAVE_CACHE) as (() => void) | undefined
const {__vitest_worker__: worker, __vitest_index__: vitest} = globalThis as WorkerGlobals

// Vitest has `onCleanup` from 3.2.
if (save) (worker?.onCleanup ?? vitest?.afterAll)?.(save)
