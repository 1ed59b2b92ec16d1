// Figures, as `compare` and the project's own scripts print them.
import type {Cost} from '../shared/results'
import {medianCost} from './summary'

export const seconds = (ms: number): string => `${(ms / 1000).toFixed(ms < 10_000 ? 2 : 1)} s`

export const ratio = (before: number, after: number): string =>
  after > 0 ? `${(before / after).toFixed(2)}×` : ''

/** The first column is aligned left, and the others right. */
export function table(rows: (string | number)[][]): string[] {
  const cells = rows.map((row) => row.map(String))
  const width = (column: number) => Math.max(...cells.map((row) => row[column]?.length ?? 0))
  const pad = (cell: string, column: number) =>
    column === 0 ? cell.padEnd(width(column)) : cell.padStart(width(column))
  return cells.map((row) => row.map(pad).join('  ').trimEnd())
}

const MEASURES: [string, keyof Cost, (value: number) => string][] = [
  ['wall time', 'wallMs', seconds],
  ['CPU time', 'cpuMs', seconds],
  ['peak memory', 'peakBytes', (bytes) => `${Math.round(bytes / 2 ** 20)} MB`],
]

/** Each side's medians, and for all but the first side, the first one's figure over its own. */
export function costTable(sides: [name: string, runs: Cost[]][]): string[] {
  const medians = sides.map(([, runs]) => medianCost(runs))
  const rows = MEASURES.flatMap(([label, key, format]) => {
    const [first, ...others] = medians.map((cost) => cost[key])
    if (first == null) return []
    return [[label, format(first), ...others.flatMap((it) => [format(it!), ratio(first, it!)])]]
  })
  const [[firstName, firstRuns] = ['', []], ...rest] = sides
  const eachRun = firstRuns.map(({wallMs}, index) => [
    `wall time, run ${index + 1}`,
    seconds(wallMs),
    ...rest.flatMap(([, runs]) => [
      seconds(runs[index]!.wallMs),
      ratio(wallMs, runs[index]!.wallMs),
    ]),
  ])
  return table([
    [eachRun.length > 1 ? 'medians' : '', firstName, ...rest.flatMap(([name]) => [name, 'ratio'])],
    ...rows,
    ...(eachRun.length > 1 ? eachRun : []),
  ])
}
