// Runs in a worker before Vitest does, through `--require`.
import {hideArguments} from '../features/accelerate/vitest/worker/arguments'
import {shiftClockForVitest} from './idle'

hideArguments(['--require', __filename])
shiftClockForVitest()
