// Runs in a worker before our code cache opens, since that is filed under V8's flags.
import {delayOptimising} from '../features/accelerate/shared/tiering'
import {hideArguments} from '../features/accelerate/vitest/worker/arguments'

hideArguments(['--require', __filename])
delayOptimising()
