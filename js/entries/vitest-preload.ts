// The first code that a worker runs, through `--require`.
import {speedUpLoading} from '../features/accelerate/vitest/worker/start'

speedUpLoading(__filename)
