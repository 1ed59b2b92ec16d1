// What `compare` and `doctor` load into a runner's process.
import {partsInJest, partsInVitest} from '../features/accelerate/configured-parts'
import {makeJestReporter} from '../features/cli/compare/hooks/jest-reporter'
import {makeVitestReporter} from '../features/cli/compare/hooks/vitest-reporter'

export {preload} from '../features/cli/compare/hooks/preload'
export {partsInVitest}
export const jestReporter = (eventsFile: string) => makeJestReporter(eventsFile, partsInJest)
export const vitestReporter = (eventsFile: string) => makeVitestReporter(eventsFile, partsInVitest)
