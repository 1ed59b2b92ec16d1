import {installOurs, installUpstream} from './install-engine'
import {installSuite} from './install-suite'
import {USAGE, parseOptions, type Options} from './options'
import {report} from './report'
import {collectResults} from './run-jest'
import {selectFiles} from './select'
import type {Runs} from './tables'
import type {Install} from './workspace'

function run(options: Options): boolean {
  let ours: Install | undefined
  const verdicts: boolean[] = []

  for (const suite of options.suites) {
    const suiteInstall = installSuite(suite)
    const files = selectFiles(suite, suiteInstall.dir, options)
    if (files.length === 0) continue

    const runs: Runs = new Map()
    for (const engine of options.engines) {
      const engineInstall =
        engine === 'upstream' ? installUpstream() : (ours ??= installOurs(options.tarball))
      const {workers} = options
      const reuse = options.reuse.includes(engine)
      const job = {suite, suiteInstall, engine, engineInstall, files, workers, reuse}
      runs.set(engine, collectResults(job))
    }
    verdicts.push(report(suite.name, runs))
  }

  if (verdicts.length === 0) throw new Error(`No test file matches: ${options.filters.join(', ')}`)
  return verdicts.every(Boolean)
}

try {
  const options = parseOptions(process.argv.slice(2))
  if (options.help) console.log(USAGE)
  else if (!run(options)) process.exitCode = 1
} catch (error) {
  console.error(error instanceof Error ? error.message : error)
  process.exitCode = 2
}
