// What `compare` and `doctor` load into a runner's process.
import {speedUpsInJest, speedUpsInVitest} from '../features/accelerate/configured-speed-ups'
import {makeJestReporter} from '../features/cli/compare/hooks/jest-reporter'
import {makeVitestReporter} from '../features/cli/compare/hooks/vitest-reporter'

export {preload} from '../features/cli/compare/hooks/preload'
export {speedUpsInVitest}
export const jestReporter = (eventsFile: string) => makeJestReporter(eventsFile, speedUpsInJest)
export const vitestReporter = (eventsFile: string) =>
  makeVitestReporter(eventsFile, speedUpsInVitest)
