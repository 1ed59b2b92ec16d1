import {isDeepStrictEqual, parseArgs} from 'node:util'
import {loadApp, type App} from './runner/apps'
import {install} from './runner/install'
import {fail, formatSeconds, printTable} from './runner/print'
import {prepareTarball} from './runner/tarball'
import {passed, runTests, type Mode, type TestRun} from './runner/tests'

async function main(): Promise<void> {
  const {values} = parseArgs({options: {tarball: {type: 'string'}}})
  const app = loadApp('quick-start')
  const tarball = await prepareTarball(values.tarball)

  console.log('Installing examples/quick-start with @testing-library/dom')
  await install(app)
  const upstream = await timeTests(app, 'upstream')

  console.log('Installing ferret-dom in its place')
  await install(app, tarball)
  const native = await timeTests(app, 'native')

  const [expected, actual] = [upstream, native].map((run) => passed(run).map((test) => test.name))
  if (!expected?.length || !isDeepStrictEqual(expected, actual)) {
    throw new Error(
      `The two sides must pass the same tests.\nupstream: ${expected}\nferret-dom: ${actual}`,
    )
  }
  printTimes(upstream, native)
}

async function timeTests(app: App, mode: Mode): Promise<TestRun> {
  // Loads every file, which fills Jest's transform cache, but runs only the check of `engine()`.
  const warmUp = await runOrThrow(app, mode, '--testNamePattern=native engine')
  if (mode === 'native' && passed(warmUp).length === 0) throw new Error('engine() was not checked')

  console.log(`Running its tests (${mode})`)
  return runOrThrow(app, mode, '--testPathIgnorePatterns=/engine\\.test\\.')
}

async function runOrThrow(app: App, mode: Mode, filter: string): Promise<TestRun> {
  const run = await runTests(app, mode, [filter])
  if (run.problem) throw new Error(`${run.output}\n${app.name} (${mode}): ${run.problem}`)
  return run
}

function printTimes(upstream: TestRun, native: TestRun): void {
  const row = (label: string, time: (run: TestRun) => number) => {
    const [before, after] = [time(upstream), time(native)]
    return [label, formatSeconds(before), formatSeconds(after), `${(before / after).toFixed(1)}×`]
  }
  const tests = passed(upstream)
  printTable(
    ['test', 'upstream', 'ferret-dom', 'ratio'],
    [
      ...tests.map(({name}, index) => row(name, (run) => passed(run)[index]?.seconds ?? NaN)),
      row(`All ${tests.length} tests`, (run) =>
        passed(run).reduce((sum, test) => sum + test.seconds, 0),
      ),
      row('Whole run, with start-up and imports', (run) => run.seconds),
    ],
  )
}

main().catch(fail)
