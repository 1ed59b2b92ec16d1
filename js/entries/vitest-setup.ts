// One setup file for all speed-ups, since each file costs a worker two calls to the main process.
import {join} from 'node:path'
import {afterLoading} from '../features/accelerate/vitest/worker/after-loading'
import {saveCacheAtEnd} from '../features/accelerate/vitest/worker/save-at-end'
import {skipIdleTime} from '../features/accelerate/vitest/worker/skip-idle-time'
import {isVmPool} from '../features/accelerate/vitest/worker/vitest-state'
import {shareProbes} from '../features/accelerate/vitest/worker/share-probes'

saveCacheAtEnd()
skipIdleTime()
shareProbes()

if (typeof window !== 'undefined' && !isVmPool) {
  afterLoading(require.cache, join(__dirname, 'index.js'), () => {
    // A spy that we wrapped would no longer be a spy to `expect`.
    if (!Object.hasOwn(window.getComputedStyle ?? {}, 'mock')) require('./setup')
  })
}
