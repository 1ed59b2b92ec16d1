// `ferret-dom compare` on the quick-start app, with the time of each test as well.
import {join} from 'node:path'
import {parseArgs} from 'node:util'
import {runBothWays} from '../js/features/cli/compare/both-ways'
import {reportLines} from '../js/features/cli/compare/report'
import type {Run} from '../js/features/cli/shared/results'
import {summarize} from '../js/features/cli/compare/summary'
import {ratio, seconds, table} from '../js/features/cli/compare/table'
import {printLines} from '../js/features/cli/shared/output'
import {accelerate} from './runner/accelerate'
import {loadApp} from './runner/apps'
import {npmCommand} from './runner/command'
import {install} from './runner/install'
import {fail} from './runner/fail'
import {prepareTarball} from './runner/tarball'
import {ACT_WARNING} from './runner/tests'

async function main(): Promise<void> {
  const {values} = parseArgs({options: {tarball: {type: 'string'}}})
  const app = loadApp('quick-start')
  const tarball = await prepareTarball(values.tarball)

  console.log('Installing examples/quick-start, with ferret-dom as @testing-library/dom')
  await install(app, tarball)

  console.log(
    'Running its tests on upstream and on ferret-dom: once to fill the caches, then timed',
  )
  // engine.test fails on upstream, by design.
  const flags = [...accelerate(app), '--runInBand', '--testPathIgnorePatterns=/engine\\.test\\.']
  const [upstream, ours] = await runBothWays(
    {
      command: npmCommand(['test', '--', ...flags]),
      cwd: app.copy,
      hooks: join(app.copy, 'node_modules/@testing-library/dom/dist/compare-hooks.js'),
    },
    1,
  )
  const summary = summarize(upstream, ours)
  await printLines([
    '',
    ...(summary.same ? [...testTimes(upstream.timed[0]!, ours.timed[0]!), ''] : []),
    ...reportLines(summary),
  ])

  const failed = ours.all.find(({exit, output}) => exit !== 0 || ACT_WARNING.test(output))
  if (failed) throw new Error(`${failed.output}\nA test failed, or React warned about act.`)
  if (!summary.same) process.exitCode = 1
}

function testTimes(upstream: Run, ours: Run): string[] {
  const testsOf = (run: Run) => run.files.flatMap((file) => file.tests)
  const ourTimes = new Map(testsOf(ours).map(({name, ms}) => [name, ms]))
  return table([
    ['test', 'upstream', 'ferret-dom', 'ratio'],
    ...testsOf(upstream).map(({name, ms}) => {
      const ourMs = ourTimes.get(name) ?? NaN
      return [name, seconds(ms), seconds(ourMs), ratio(ms, ourMs)]
    }),
  ])
}

main().catch(fail)
