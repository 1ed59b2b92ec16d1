// The only copy of the shifted clock in a runner's thread. Node loads it, outside any test's module
// registry.
export {skipIdleTimeInJest} from '../features/accelerate/idle/in-jest'
export {shiftClockForVitest} from '../features/accelerate/idle/in-vitest'
