// What Vitest puts on a worker's global object. Any of it may go in a later release.

interface WorkerGlobals {
  __vitest_worker__?: {onCleanup?: (listener: () => void) => void}
  __vitest_index__?: {afterAll?: (listener: () => void) => void}
}

const {__vitest_worker__: worker, __vitest_index__: vitest} = globalThis as WorkerGlobals

/** These pools run a test in another realm, and load its dependencies with their own loader. */
export const isVmPool = !(process instanceof Object)

/** Vitest has `onCleanup` from 3.2. */
export const atWorkerEnd = worker?.onCleanup ?? vitest?.afterAll
