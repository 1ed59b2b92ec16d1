// Two sides' runs, reduced to what `compare` prints. This is also the shape of `--json`.
import {compareOutcomes, numberRepeats, type Difference} from './outcomes'
import type {Cost, Run, TestResult} from '../shared/results'
import type {Series} from './alternate'

export interface SideSummary extends Cost, Record<TestResult['status'], number> {
  /** The cost of each timed run. The fields beside this one are their medians. */
  runs: Cost[]
  /** The distinct exit codes. */
  exits: Run['exit'][]
}

export interface FileTimes {
  file: string
  upstreamMs: number
  ferretDomMs: number
}

export interface Summary {
  same: boolean
  /** The options of `accelerate` that were on. */
  accelerated: string[]
  /** The idle time that `idle` skipped in a run, over all workers. */
  idleSkippedMs: number
  upstream: SideSummary
  ferretDom: SideSummary
  /** From the greatest gain to the least. */
  files: FileTimes[]
  /** `tryTurningOff` has options of `accelerate`, the likeliest cause first. */
  differences: (Difference & {tryTurningOff: string[]})[]
  flaky: Difference[]
}

export function median(numbers: number[]): number {
  const sorted = numbers.toSorted((a, b) => a - b)
  return (sorted[(sorted.length - 1) >> 1]! + sorted[sorted.length >> 1]!) / 2
}

export function medianCost(runs: Cost[]): Cost {
  const of = (values: (number | null)[]) =>
    values.includes(null) ? null : median(values as number[])
  return {
    wallMs: median(runs.map((run) => run.wallMs)),
    cpuMs: of(runs.map((run) => run.cpuMs)),
    peakBytes: of(runs.map((run) => run.peakBytes)),
  }
}

export function summarize(upstream: Series, ours: Series): Summary {
  const filesOf = ({all}: Series) => all.map((run) => run.files)
  const {differences, flaky} = compareOutcomes(filesOf(upstream), filesOf(ours))
  const accelerated = [
    ...new Set(
      filesOf(ours)
        .flat()
        .flatMap((file) => file.accelerated),
    ),
  ]
  const sides = {upstream: summarizeSide(upstream), ferretDom: summarizeSide(ours)}
  // An unhandled rejection or a coverage threshold fails the command, and no test.
  const isExitSame = sides.ferretDom.exits.every((exit) => sides.upstream.exits.includes(exit))
  return {
    same: differences.length === 0 && isExitSame,
    accelerated,
    idleSkippedMs: median(ours.timed.map((run) => run.skippedMs)),
    ...sides,
    files: fileTimes(upstream, ours),
    differences: differences.map((it) => ({...it, tryTurningOff: likelyCauses(it, accelerated)})),
    flaky,
  }
}

function summarizeSide({all, timed}: Series): SideSummary {
  const tests = timed.at(-1)!.files.flatMap((file) => file.tests)
  const count = (status: string) => tests.filter((test) => test.status === status).length
  return {
    passed: count('passed'),
    failed: count('failed'),
    skipped: count('skipped'),
    ...medianCost(timed),
    runs: timed.map(({wallMs, cpuMs, peakBytes}) => ({wallMs, cpuMs, peakBytes})),
    exits: [...new Set(all.map((run) => run.exit))],
  }
}

function fileTimes(upstream: Series, ours: Series): FileTimes[] {
  const byFile = ({timed}: Series) => timed.map((run) => numberRepeats(run.files, (it) => it.file))
  const [before, after] = [byFile(upstream), byFile(ours)]
  // A file that fails to load is quick, and that is no gain.
  const hasRun = (file: string) =>
    [...before, ...after].every((run) => run.get(file)?.error === null && run.get(file)!.wallMs > 0)
  const time = (runs: typeof before, file: string) =>
    median(runs.map((run) => run.get(file)!.wallMs))
  return [...before[0]!.keys()]
    .filter(hasRun)
    .map((file) => ({file, upstreamMs: time(before, file), ferretDomMs: time(after, file)}))
    .sort((a, b) => b.upstreamMs / b.ferretDomMs - a.upstreamMs / a.ferretDomMs)
}

const ABOUT_MODULES = /\b(modules?|imports?|exports?|require|mock\w*)\b/i
const ABOUT_TIME = /\b(time(r|out|d out|stamp)s?|clock|date|expired|elapsed)\b/i

/** A guess from the failure's message. Its stack is left out: every stack mentions modules. */
function likelyCauses({test, failure}: Difference, accelerated: string[]): string[] {
  const [message = ''] = failure.split(/^\s+at /m)
  const likeliest =
    test === null || ABOUT_MODULES.test(message)
      ? 'modules'
      : ABOUT_TIME.test(message)
        ? 'idle'
        : 'styles'
  return accelerated.toSorted((a, b) => Number(b === likeliest) - Number(a === likeliest))
}
