// A setup file, which has `/setup` run when the test loads the package.
import {join} from 'node:path'
import {afterLoading} from '../features/accelerate/vitest/worker/after-loading'

if (typeof window !== 'undefined') {
  afterLoading(require.cache, join(__dirname, 'index.js'), () => {
    // A spy that we wrapped would no longer be a spy to `expect`.
    if (!Object.hasOwn(window.getComputedStyle ?? {}, 'mock')) require('../setup')
  })
}
