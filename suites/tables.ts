import type {Engine} from './catalog'
import type {FileResult, TestResult} from './results'

export type Runs = Map<Engine, FileResult[]>

const SLOWEST_FILES = 10

export function countsTable(runs: Runs): string {
  const rows = [...runs].map(([engine, results]) => {
    const tests = results.flatMap(result => result.tests)
    const count = (status: TestResult['status']) => tests.filter(t => t.status === status).length
    const broken = results.filter(result => result.error).length
    return [engine, results.length, broken, count('passed'), count('failed'), count('skipped')]
  })
  return table([['engine', 'files', 'failed to run', 'passed', 'failed', 'skipped'], ...rows])
}

/** Totals, then the files that are slowest on the first engine. Ratios are upstream's time over ours. */
export function timesTable(runs: Runs): string {
  const upstream = runs.get('upstream')
  const [first = []] = runs.values()
  const slowest = [...first].sort((a, b) => b.wallMs - a.wallMs).slice(0, SLOWEST_FILES)

  function row(label: string, time: (result: FileResult) => number, only?: string): string[] {
    const total = (results: FileResult[]) =>
      sum(results.filter(({file}) => only === undefined || file === only).map(time))
    const cells = [...runs.values()].map(results => {
      const ms = total(results)
      const seconds = `${(ms / 1000).toFixed(1)} s`
      if (!upstream || results === upstream || ms === 0) return seconds
      return `${seconds} (${(total(upstream) / ms).toFixed(2)}×)`
    })
    return [label, ...cells]
  }

  const wall = (result: FileResult) => result.wallMs
  const inTests = (result: FileResult) => sum(result.tests.map(test => test.ms))
  return table([
    ['time', ...runs.keys()],
    row('all files, wall', wall),
    row('all files, in tests', inTests),
    ...slowest.flatMap(({file}) => [
      row(`${file}, wall`, wall, file),
      row('  in tests', inTests, file),
    ]),
  ])
}

function sum(numbers: number[]): number {
  return numbers.reduce((a, b) => a + b, 0)
}

function table(rows: (string | number)[][]): string {
  const width = (column: number) => Math.max(...rows.map(row => String(row[column]).length))
  const pad = (cell: string | number, column: number) =>
    column === 0 ? String(cell).padEnd(width(column)) : String(cell).padStart(width(column))
  return rows.map(row => row.map(pad).join('  ')).join('\n')
}
