// What `compare` and `doctor` load into a runner's process.
export {partsInVitest} from '../cli/accelerated-parts'
export {jestReporter} from '../cli/compare/hooks/jest-reporter'
export {preload} from '../cli/compare/hooks/preload'
export {vitestReporter} from '../cli/compare/hooks/vitest-reporter'
