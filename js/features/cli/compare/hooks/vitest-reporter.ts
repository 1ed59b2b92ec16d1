// A reporter for Vitest 3 to 5.
import type {SpeedUpsIn} from '../../shared/acceleration'
import {failureText, send, statusOf} from './events'

interface Failure {
  message?: string
  stack?: string
}

interface TestCase {
  fullName: string
  result(): {state: string; errors?: Failure[]}
  diagnostic(): {duration: number} | undefined
}

const PHASES = [
  'prepareDuration',
  'environmentSetupDuration',
  'setupDuration',
  'collectDuration',
  'duration',
] as const

interface TestModule {
  moduleId: string
  project: {name: string}
  children: {allTests(): Iterable<TestCase>; allSuites(): Iterable<{errors(): Failure[]}>}
  errors(): Failure[]
  diagnostic(): Record<(typeof PHASES)[number], number>
}

const textOf = (errors: Failure[] = []) =>
  failureText(errors.map((error) => error.stack || (error.message ?? String(error))))

export const makeVitestReporter = (eventsFile: string, speedUpsIn: SpeedUpsIn) =>
  class {
    readonly reported = new WeakSet<TestModule>()

    onTestRunStart({length: files}: unknown[]) {
      send(eventsFile, {kind: 'start', runner: 'vitest', files, mode: process.env.FERRET_DOM})
    }

    onTestModuleEnd(module: TestModule) {
      this.reported.add(module)
      const times = module.diagnostic()
      // A suite has errors of its own when one of its hooks throws.
      const errors = [module, ...module.children.allSuites()].flatMap((it) => it.errors())
      send(eventsFile, {
        kind: 'file',
        project: module.project.name,
        result: {
          file: module.moduleId,
          wallMs: PHASES.reduce((sum, phase) => sum + times[phase], 0),
          error: errors.length > 0 ? textOf(errors) : null,
          tests: [...module.children.allTests()].map((test) => ({
            name: test.fullName,
            status: statusOf(test.result().state),
            ms: test.diagnostic()?.duration ?? 0,
            failure: textOf(test.result().errors),
          })),
          accelerated: speedUpsIn(module.project as never),
        },
      })
    }

    onTestRunEnd(modules: TestModule[]) {
      // Vitest 3 does not announce the end of a file that failed to load.
      for (const module of modules)
        if (!this.reported.has(module) && module.errors().length > 0) this.onTestModuleEnd(module)
      send(eventsFile, {kind: 'end'})
    }
  }
