// Runs one test command on upstream and on ferret-dom, and throws if a run cannot be compared.
import {clearProgress, showStatus} from '../shared/output'
import {measure, type Job} from './measure'
import type {Run, Runner} from '../shared/results'
import {runAlternately, type Series} from './alternate'

const MODES = {upstream: 'js', 'ferret-dom': 'native'}
type Side = keyof typeof MODES

const OUTPUT_LINES = 30
const BAR_WIDTH = 20

export async function runBothWays(job: Job, pairs: number): Promise<[Series, Series]> {
  let appendFlagsOf: Runner | undefined

  async function run(side: Side, label: string): Promise<Run> {
    const onProgress = (done: number, total: number) => {
      const bar = '█'.repeat(Math.min(1, done / total) * BAR_WIDTH).padEnd(BAR_WIDTH, '░')
      showStatus(`${bar} ${side}, ${label}${total > 0 ? `: ${done} of ${total} files` : ''}`)
    }
    const env = {...job.env, FERRET_DOM: MODES[side]}
    const measureOnce = () => {
      onProgress(0, 0)
      return measure({...job, env, appendFlagsOf, onProgress})
    }
    let result = await measureOnce()
    if (result.runners.length === 0 && !appendFlagsOf) {
      // A script that sets NODE_OPTIONS drops our hook, so the flags have to go on the command.
      appendFlagsOf = runnerInOutput(result.output)
      if (appendFlagsOf) result = await measureOnce()
    }
    const problem = problemWith(result, side)
    if (problem) throw new Error([`on ${side}, ${problem}`, ...lastLines(result)].join('\n'))
    return result
  }

  try {
    const sides = await runAlternately(
      ['upstream', 'ferret-dom'],
      {rounds: pairs, warmUp: true},
      run,
    )
    return [...sides.values()] as [Series, Series]
  } finally {
    clearProgress()
  }
}

function runnerInOutput(output: string): Runner | undefined {
  if (/^Test Suites: /m.test(output)) return 'jest'
  return /^ +Test Files {2}\d/m.test(output) ? 'vitest' : undefined
}

function problemWith({runners, finished, files, exit}: Run, side: Side): string | undefined {
  if (runners.length === 0) {
    return `the command ended with ${exit}, and no run of Jest 27+ or Vitest 3+ reported to us.`
  }
  if (runners.some(({mode}) => mode !== MODES[side])) {
    return 'the command changed FERRET_DOM, so both sides would be alike. Leave it to compare.'
  }
  // If the run completes on upstream and not on us, that is reported as a difference.
  if (side === 'ferret-dom') return undefined
  if (!finished) return `the runner stopped before its end, with ${exit}.`
  const ranTest = files.some(({tests}) => tests.some(({status}) => status !== 'skipped'))
  return ranTest ? undefined : 'the command ran no test.'
}

function lastLines({output}: Run): string[] {
  const lines = output.split(/\r?\n/).filter((line) => line.trim())
  if (lines.length === 0) return []
  return ['Its last lines:', ...lines.slice(-OUTPUT_LINES).map((line) => `  ${line}`)]
}
