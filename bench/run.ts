import {execFileSync} from 'node:child_process'
import {writeFileSync} from 'node:fs'
import {cpus} from 'node:os'
import {parseArgs} from 'node:util'
import {bundleJob, prepareNode} from './launch'
import type {ColdSide} from './measure/cold'
import type {Job, JobResult} from './measure/job'
import {TINY_KINDS} from './measure/tiny-page'
import {SCENARIOS} from './measure/queries'
import {HOSTS, PAGES, SIZES, type Fixture} from './measure/testbed'
import {quartiles} from './measure/timing'
import {drawChart} from './report/chart'
import {HEADER, rowsOf, type Result} from './report/tables'

const PARTS = [
  'cold',
  'start',
  'queries',
  'tiny',
  'observing',
  'setup',
  'loading',
  'memory',
  'scaling',
] as const

const HELP = `Times upstream and ferret-dom side by side, and fails if an answer differs.
With no filter it runs the four main pages and the overheads. Lists take commas.

  --all            every host, page and size (upstream needs an hour for it)
  --host LIST      ${HOSTS.join(', ')}
  --page LIST      ${PAGES.join(', ')}
  --size LIST      ${SIZES.join(', ')} (default: medium)
  --part LIST      ${PARTS.join(', ')}
  --scenario WORDS only the query scenarios that hold these words, such as "after an edit"
  --seconds N      for each side of each scenario (default: 3)
  --pairs N        of processes, for the parts "cold" and "start" (default: 3)
  --chart FILE     draws an SVG chart`

const text = {type: 'string'} as const
const {values} = parseArgs({
  options: {
    ...{host: text, page: text, size: text, part: text, scenario: text, seconds: text, chart: text},
    pairs: text,
    all: {type: 'boolean'},
    help: {type: 'boolean'},
  },
})

function chosen<T extends string>(given: string | undefined, known: readonly T[]): readonly T[] {
  const names = (given?.split(',') ?? known) as readonly T[]
  const unknown = names.find((name) => !known.includes(name))
  if (unknown) throw new Error(`"${unknown}" is not one of ${known.join(', ')}`)
  return names
}

function plan(): Job[] {
  const isMain = ({host, page}: Fixture) =>
    page === 'mui' || (page === 'antd' && host === 'jsdom26')
  const isFiltered = values.all || values.page
  const sizes = chosen(values.size ?? (values.all ? undefined : 'medium'), SIZES)
  const fixtures = chosen(values.host, HOSTS)
    .flatMap((host) => chosen(values.page, PAGES).map((page) => ({host, page})))
    .flatMap((pair) => sizes.map((size) => ({...pair, size})))
    .filter((fixture) => isFiltered || isMain(fixture))
  const applies: Record<Job['part'], (fixture: Fixture) => boolean> = {
    cold: () => true,
    start: ({page, size}) => page === 'mui' && size === 'medium',
    queries: () => true,
    tiny: ({page, size}) => page === 'mui' && size === 'medium',
    observing: ({page, size}) => page === 'mui' && size === 'medium',
    setup: ({host, size}) => host === 'jsdom26' && size === 'medium',
    loading: ({host, page, size}) => host === 'jsdom26' && page === 'mui' && size === 'medium',
    memory: ({host}) => host === 'jsdom26',
    scaling: ({page, size}) => page === 'mui' && size === 'medium',
  }
  const scenarios = SCENARIOS.filter((scenario) => scenario.includes(values.scenario ?? ''))
  const seconds = Number(values.seconds ?? 3)
  const jobs = chosen(values.part ?? (values.scenario && 'queries'), PARTS).flatMap((part) =>
    fixtures.filter(applies[part]).map((fixture) => ({...fixture, part, scenarios, seconds})),
  )
  return jobs.flatMap((job) =>
    job.part === 'start' ? TINY_KINDS.map((kind) => ({...job, kind})) : [job],
  )
}

/** The sides take turns, each time in a new process. */
function runColdPairs(job: Job, runJob: (job: Job) => JobResult): JobResult {
  const sideNames: ColdSide[] = ['upstream', 'ours']
  if (job.part === 'cold') sideNames.push('floor', 'mockFloor')
  const pairs = Array.from({length: Number(values.pairs ?? 3)}, () =>
    Object.fromEntries(sideNames.map((side) => [side, runJob({...job, side})])),
  )
  const comparisons = Object.keys(pairs[0]?.ours?.times ?? {}).map((scenario) => {
    const timesOf = (side: ColdSide) => pairs.map((pair) => pair[side]?.times?.[scenario] ?? NaN)
    const ours = timesOf('ours')
    const ratios = timesOf('upstream').map((time, index) => time / (ours[index] ?? NaN))
    const sides = Object.fromEntries(sideNames.map((side) => [side, quartiles(timesOf(side))]))
    return {scenario: `${job.part}: ${scenario}`, sides, ratios}
  })
  return {comparisons, elements: pairs[0]?.ours?.elements}
}

function main(): void {
  if (values.help) return console.log(HELP)
  const jobs = plan()
  const {node, version} = prepareNode()
  console.log(`Node ${version}, ${cpus().length} × ${cpus()[0]?.model}. Medians (quartiles).\n`)
  console.log(HEADER)

  const bundle = bundleJob('job')
  const runJob = (job: Job) => {
    const args = ['--expose-gc', bundle, JSON.stringify(job)]
    const output = execFileSync(node, args, {cwd: __dirname, encoding: 'utf8'})
    return JSON.parse(output.trim().split('\n').at(-1) ?? '') as JobResult
  }
  const results: Result[] = []
  for (const job of jobs) {
    const isCold = job.part === 'cold' || job.part === 'start'
    const result = {...job, ...(isCold ? runColdPairs(job, runJob) : runJob(job))}
    console.log(rowsOf(result).join('\n'))
    results.push(result)
  }
  if (values.chart) writeFileSync(values.chart, drawChart(results))
}

try {
  main()
} catch (error) {
  console.error((error as Error).message.split('\n')[0])
  process.exitCode = 1
}
