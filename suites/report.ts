import {failureKind, passingOnlyIn, verifyFindings, type Finding} from './compare'
import {countsTable, timesTable, type Runs} from './tables'

const DETAIL_LINES = 8
const DETAIL_WIDTH = 400

/** Prints one suite's comparison, and returns whether it is clean. */
export function report(suite: string, runs: Runs): boolean {
  console.log(`\n# ${suite}\n\n${countsTable(runs)}\n\n${timesTable(runs)}`)
  const upstream = runs.get('upstream')
  let clean = true

  for (const [engine, results] of runs) {
    // A broken install fails everywhere alike, which would otherwise look like agreement.
    if (!results.some(({tests}) => tests.some(test => test.status === 'passed'))) {
      console.log(`\nNo test passed on ${engine}.`)
      clean = false
    }
    if (engine === 'upstream' || !upstream) {
      const failures = results.flatMap(({file, error, tests}) => [
        ...(error ? [{where: file, detail: error}] : []),
        ...tests
          .filter(test => test.status === 'failed')
          .map(test => ({where: `${file} › ${test.name}`, detail: test.failure})),
      ])
      list(`Fail on ${engine}`, failures, 2)
      // With nothing to compare against, no failure of ours is excused.
      if (engine !== 'upstream' && failures.length > 0) clean = false
    } else {
      const lost = passingOnlyIn(upstream, results)
      list(`Pass on upstream and not on ${engine}`, lost)
      if (lost.length > 0) clean = false
      const gained = passingOnlyIn(results, upstream).map(({where, detail}) => ({
        where: `${where} [upstream: ${failureKind(detail)}]`,
        detail,
      }))
      list(`Pass only on ${engine}`, gained)
    }
    if (engine === 'verify') {
      const {differences, stale} = verifyFindings(results)
      list('Differences found by verify', differences)
      list('Stale styles in the host, which fail nothing', stale, 0)
      if (differences.length > 0) clean = false
    }
  }
  return clean
}

function list(title: string, findings: Finding[], detailLines = DETAIL_LINES): void {
  console.log(`\n${title}: ${findings.length}`)
  const entries = findings.map(({where, detail}) => {
    const lines = detail.split('\n').filter(line => line.trim())
    const shown = lines.slice(0, detailLines).map(line => `      ${line.slice(0, DETAIL_WIDTH)}`)
    return [`  ${where}`, ...shown].join('\n')
  })
  // A polled query can log the same report hundreds of times.
  for (const entry of new Set(entries)) console.log(entry)
}
