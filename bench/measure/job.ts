// Runs one job in a process of its own, since React and the pages hold on to the first window.
import {measureColdSide, type ColdSide} from './cold'
import {measureLoading} from './loading'
import {measureMemory} from './memory'
import {measureObserving, measureSetup} from './overheads'
import {measureQueries} from './queries'
import {measureScaling, type Growth} from './scaling'
import {measureStart} from './start'
import type {Fixture, Side} from './testbed'
import type {Comparison} from './timing'
import {measureTinyPage, type TinyKind} from './tiny-page'

export interface Job extends Fixture {
  part:
    'cold' | 'start' | 'queries' | 'tiny' | 'observing' | 'setup' | 'loading' | 'memory' | 'scaling'
  scenarios: string[]
  seconds: number
  /** For `cold` and `start`, which give each side a process of its own. */
  side?: ColdSide
  /** For `start`. */
  kind?: TinyKind
}

export interface JobResult {
  comparisons?: Comparison[]
  times?: Record<string, number>
  elements?: number
  rules?: number
  bytes?: number
  growth?: Growth[]
}

const PARTS: Record<Job['part'], (job: Job) => Promise<JobResult>> = {
  cold: (job) => measureColdSide(job, job.side ?? 'ours', job.seconds),
  start: async (job) => ({times: measureStart(job, job.side as Side, job.kind ?? 'role')}),
  queries: (job) => measureQueries(job, job.scenarios, job.seconds),
  tiny: async (job) => ({comparisons: await measureTinyPage(job, job.seconds)}),
  observing: async (job) => ({comparisons: await measureObserving(job, job.seconds)}),
  setup: async (job) => ({comparisons: await measureSetup(job, job.seconds)}),
  loading: async () => ({comparisons: measureLoading()}),
  memory: measureMemory,
  scaling: async (job) => ({growth: await measureScaling(job)}),
}

const job = JSON.parse(process.argv[2] ?? '') as Job
void PARTS[job.part](job).then((result) => {
  // The hosts' timers would keep the process alive.
  process.stdout.write(`${JSON.stringify(result)}\n`, () => process.exit())
})
