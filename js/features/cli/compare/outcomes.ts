// Which tests end differently on the two sides.
import type {FileResult, TestResult} from '../shared/results'

export type Outcome = TestResult['status'] | 'did not run'

export interface Difference {
  file: string
  /** Null for a failure outside any test. */
  test: string | null
  /** The distinct outcomes of each side's runs. */
  upstream: Outcome[]
  ferretDom: Outcome[]
  /** Ours if we failed, and otherwise upstream's. */
  failure: string
}

/** Each run's files. */
type Runs = FileResult[][]

/**
 * `differences` have an outcome that upstream never had. `flaky` tests have none, but vary between
 * upstream's own runs.
 */
export function compareOutcomes(upstream: Runs, ours: Runs) {
  const runs = [...upstream, ...ours].map((files) => numberRepeats(files, ({file}) => file))
  const names = new Set(runs.flatMap((files) => [...files.keys()]))
  const rows = [...names].sort().flatMap((file) => {
    const results = runs.map((files) => files.get(file))
    const [whole, ...tests] = [fileOutcomes(results), ...alignTests(results)].map(
      ({test, entries}) => ({file, test, ...bySide(entries, upstream.length)}),
    )
    // A file that did not load is one finding, and not one more for each of its tests.
    const isBroken = results.some((result) => !result || result.tests.length === 0)
    const isAlike = !differs(whole!) && whole!.upstream.length === 1
    return isBroken && !isAlike ? [whole!, ...tests.filter(differsWhereItRan)] : [whole!, ...tests]
  })
  return {
    differences: rows.filter(differs),
    flaky: rows.filter((row) => !differs(row) && row.upstream.length > 1),
  }
}

const differs = ({upstream, ferretDom}: Difference) =>
  ferretDom.some((outcome) => !upstream.includes(outcome))

const differsWhereItRan = ({upstream, ferretDom}: Difference) =>
  upstream.some((outcome) => outcome !== 'did not run') &&
  ferretDom.some((outcome) => outcome !== 'did not run' && !upstream.includes(outcome))

type Entry = Pick<TestResult, 'status' | 'failure'> | undefined

/** The result in each run of one test, or of the file outside its tests. */
interface Row {
  test: string | null
  entries: Entry[]
}

function bySide(entries: Entry[], upstreamRuns: number) {
  const outcomes = (side: Entry[]) => [
    ...new Set(side.map((entry): Outcome => entry?.status ?? 'did not run')),
  ]
  return {
    upstream: outcomes(entries.slice(0, upstreamRuns)),
    ferretDom: outcomes(entries.slice(upstreamRuns)),
    failure: entries.findLast((entry) => entry?.failure)?.failure ?? '',
  }
}

const fileOutcomes = (results: (FileResult | undefined)[]): Row => ({
  test: null,
  entries: results.map(
    (result) => result && {status: result.error ? 'failed' : 'passed', failure: result.error ?? ''},
  ),
})

/** By name. Names that change from run to run, as with a date in them, are matched by their order. */
function alignTests(results: (FileResult | undefined)[]): Row[] {
  const runs = results.map((result) => numberRepeats(result?.tests ?? [], ({name}) => name))
  const loaded = runs.filter((tests) => tests.size > 0)
  const isStableName = (name: string) => loaded.every((tests) => tests.has(name))
  const isSameCount = loaded.every((tests) => tests.size === loaded[0]?.size)
  const rows = new Map<string | number, Row>()
  runs.forEach((tests, run) => {
    let unstableIndex = 0
    for (const [name, test] of tests) {
      const key = isSameCount && !isStableName(name) ? unstableIndex++ : name
      if (!rows.has(key)) rows.set(key, {test: name, entries: runs.map(() => undefined)})
      rows.get(key)!.entries[run] = test
    }
  })
  return [...rows.values()]
}

/** Tells items of one name apart by their order. */
export function numberRepeats<T>(items: T[], nameOf: (item: T) => string): Map<string, T> {
  const named = new Map<string, T>()
  const counts = new Map<string, number>()
  for (const item of items) {
    const name = nameOf(item)
    let count = counts.get(name) ?? 0
    let unique
    do unique = ++count === 1 ? name : `${name} (${count})`
    while (named.has(unique))
    counts.set(name, count)
    named.set(unique, item)
  }
  return named
}
