// Runs in a worker before our code cache opens, since V8's flags are part of the cache's key.
import {delayOptimising} from '../features/accelerate/shared/tiering'
import {hideArguments} from '../features/accelerate/vitest/worker/arguments'

hideArguments(['--require', __filename])
delayOptimising()
