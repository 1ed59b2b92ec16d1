// A reporter for Jest 27 to 30.
import type {SpeedUpsIn} from '../../shared/acceleration'
import {failureText, send, statusOf} from './events'

interface TestFile {
  path: string
  context: {config: {displayName?: {name: string}; id?: string; name?: string}}
}

interface JestFileResult {
  perfStats: {runtime: number}
  testExecError?: {message: string}
  failureMessage?: string | null
  testResults: {
    fullName: string
    status: string
    duration?: number | null
    failureMessages: string[]
  }[]
}

export const makeJestReporter = (eventsFile: string, speedUpsIn: SpeedUpsIn) =>
  class {
    readonly hasProjects: boolean

    constructor({projects = []}: {projects?: unknown[]}) {
      this.hasProjects = projects.length > 1
    }

    onRunStart({numTotalTestSuites: files}: {numTotalTestSuites: number}) {
      send(eventsFile, {kind: 'start', runner: 'jest', files, mode: process.env.FERRET_DOM})
    }

    onTestFileResult({path, context: {config}}: TestFile, fileResult: JestFileResult) {
      const {perfStats, testExecError, failureMessage, testResults} = fileResult
      const id = this.hasProjects ? (config.id ?? config.name ?? '').slice(0, 6) : ''
      send(eventsFile, {
        kind: 'file',
        project: config.displayName?.name ?? id,
        result: {
          file: path,
          wallMs: perfStats.runtime,
          error: testExecError ? failureText([failureMessage || testExecError.message]) : null,
          tests: testResults.map((test) => ({
            name: test.fullName,
            status: statusOf(test.status),
            ms: test.duration ?? 0,
            failure: failureText(test.failureMessages),
          })),
          accelerated: speedUpsIn(config as never),
        },
      })
    }

    onRunComplete() {
      send(eventsFile, {kind: 'end'})
    }
  }
