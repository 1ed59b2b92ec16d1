// The one copy of the clock in a runner's thread. Node loads it, outside any test's modules.
export {skipIdleTimeInJest} from '../features/accelerate/idle/in-jest'
export {shiftClockForVitest} from '../features/accelerate/idle/in-vitest'
