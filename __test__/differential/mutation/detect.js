// Puts a faulty build through the differential tests that CI runs, until one of them fails.
const {spawnSync} = require('node:child_process')
const {CI_RUNS, spawnRun, titleOf} = require('../ci-runs')

/** The kind of script to try first. The order saves time, and cannot change the result. */
const LIKELIEST_KIND = {
  mirror: 'dense-edits',
  mocking: 'mocking',
  cascade: 'dense-styles',
  name: 'dense-names',
}

function findRandomDifference(run, env) {
  const {status, stdout, stderr} = spawnRun(run, {flags: ['--no-shrink'], env})
  const [, queries] = /differences in (\d+) queries/.exec(stdout) ?? []
  if (queries === undefined) throw new Error(`The run of ${titleOf(run)} broke:\n${stderr}`)
  if (status === 0) return undefined
  const seed = /, seed (\d+)/.exec(stdout)[1]
  if (spawnRun({...run, seed, queries: 1}, {flags: ['--no-shrink']}).status !== 0) {
    throw new Error(`Seed ${seed} of ${titleOf(run)} fails without any planted fault.`)
  }
  return `after ${queries} of ${titleOf(run)}`
}

function regressionsPass(env) {
  const options = {env: {...process.env, NODE_TEST_CONTEXT: undefined, ...env}, stdio: 'ignore'}
  return spawnSync(process.execPath, [require.resolve('../regressions.test')], options).status === 0
}

/** Says which test caught the fault in the build at `dist`, or returns undefined if none did. */
function detect(fault, dist, {seedOffset = 0} = {}) {
  const env = {TEST_DIST: dist, PLANTED_FAULT: fault.name}
  const isLikeliest = ({kind}) => kind === LIKELIEST_KIND[fault.area]
  for (const run of CI_RUNS.toSorted((a, b) => isLikeliest(b) - isLikeliest(a))) {
    const caught = findRandomDifference({...run, seed: run.seed + seedOffset}, env)
    if (caught) return caught
  }
  if (regressionsPass(env)) return undefined
  if (!regressionsPass()) throw new Error('The regression scripts fail without any planted fault.')
  return 'by a regression script'
}

module.exports = {detect}
