import {takeTurns} from '../js/cli/compare/turns'
import {buildHooks} from './hooks'
import {installOurs, installUpstream} from './install-engine'
import {installSuite} from './install-suite'
import {USAGE, parseOptions, type Options} from './options'
import {report} from './report'
import {collectResults} from './run-jest'
import {selectFiles} from './select'
import type {Install} from './workspace'

async function run(options: Options): Promise<boolean> {
  const {engines, workers, cold, pairs} = options
  const hooks = await buildHooks()
  const plan = {rounds: pairs ?? 1, warmUp: pairs !== undefined && !cold}
  let ours: Install | undefined
  const verdicts: boolean[] = []

  for (const suite of options.suites) {
    const suiteInstall = installSuite(suite)
    const files = selectFiles(suite, suiteInstall.dir, options)
    if (files.length === 0) continue

    const runs = await takeTurns(engines, plan, (engine, label) => {
      const engineInstall =
        engine === 'upstream' ? installUpstream() : (ours ??= installOurs(options.tarball))
      const reuse = options.reuse.includes(engine)
      const job = {suite, suiteInstall, engine, engineInstall, hooks, files, workers, reuse, cold}
      return collectResults(job, label)
    })
    verdicts.push(report(suite.name, runs))
  }

  if (verdicts.length === 0) throw new Error(`No test file matches: ${options.filters.join(', ')}`)
  if (pairs === undefined && !cold && engines.length > 1) {
    console.log('\nThe first engine may have filled the cache for the others: time with --pairs.')
  }
  return verdicts.every(Boolean)
}

async function main(): Promise<void> {
  const options = parseOptions(process.argv.slice(2))
  if (options.help) console.log(USAGE)
  else if (!(await run(options))) process.exitCode = 1
}

main().catch((error: unknown) => {
  console.error(error instanceof Error ? error.message : error)
  process.exitCode = 2
})
