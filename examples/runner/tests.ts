import {existsSync, rmSync} from 'node:fs'
import {join} from 'node:path'
import {readJson, usesVitest, type App} from './apps'
import {npm} from './command'

export type Mode = 'native' | 'verify' | 'upstream'

export interface Test {
  status: string
}

export interface TestRun {
  tests: Test[]
  seconds: number
  output: string
  /** Why the run counts as failed. */
  problem?: string
}

/** The part of the JSON report that Jest and Vitest have in common. */
interface Report {
  testResults: {assertionResults: Test[]}[]
}

export const ACT_WARNING =
  /not wrapped in act\(|not configured to support act\(|overlapping act\(|act\(async .* without await|`act` call was not awaited/

export const passed = (run: TestRun): Test[] => run.tests.filter((test) => test.status === 'passed')

export async function runTests(app: App, mode: Mode, extraArgs: string[] = []): Promise<TestRun> {
  const reportFile = join(app.copy, 'report.json')
  rmSync(reportFile, {force: true})
  const {ok, output, seconds} = await npm(
    ['run', app.testScript ?? 'test', '--', ...runnerArgs(app, mode, reportFile), ...extraArgs],
    app.copy,
    // In CI mode a missing snapshot fails, where it would otherwise be written.
    {CI: 'true', NO_COLOR: '1', FERRET_DOM: mode === 'upstream' ? undefined : mode},
  )
  const tests = readTests(reportFile)
  const run = {tests, seconds, output}
  if (!ok) return {...run, problem: 'tests failed'}
  if (tests.length === 0) return {...run, problem: 'no test was found'}
  if (ACT_WARNING.test(output)) return {...run, problem: 'act warning'}
  return run
}

// The default reporter is named because it prints the console output of tests that pass.
function runnerArgs(app: App, mode: Mode, reportFile: string): string[] {
  const vitest = usesVitest(app)
  const args = vitest
    ? ['--maxWorkers=1', '--reporter=default', '--reporter=json', `--outputFile=${reportFile}`]
    : ['--runInBand', '--reporters=default', '--json', `--outputFile=${reportFile}`]
  // Upstream has no `engine()`.
  if (mode === 'upstream')
    args.push(vitest ? '--exclude=**/engine.test.*' : '--testPathIgnorePatterns=/engine\\.test\\.')
  return args
}

function readTests(reportFile: string): Test[] {
  if (!existsSync(reportFile)) return []
  return readJson<Report>(reportFile).testResults.flatMap((file) => file.assertionResults)
}
