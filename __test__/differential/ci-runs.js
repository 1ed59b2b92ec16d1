// The random runs that CI makes. `npm run mutation` checks that they catch every planted fault.
const {spawnSync} = require('node:child_process')
const hosts = require('../harness')
const {KINDS} = require('./generate/script-builder')

/**
 * Most faults are the same on every host, so the long runs use happy-dom: it is the quickest, and
 * its cascade knows specificity. Each is long enough to catch its faults with other seeds too.
 */
const FOCUSED = [
  {host: 'happy-dom', kind: 'dense-edits', queries: 3000},
  {host: 'happy-dom', kind: 'dense-names', queries: 2000},
  {host: 'happy-dom', kind: 'dense-styles', queries: 1500},
  {host: 'happy-dom', kind: 'mocking', queries: 2000},
  {host: 'jsdom26', kind: 'dense-edits', queries: 1000},
  {host: 'jsdom26', kind: 'dense-names', queries: 300},
  {host: 'jsdom26', kind: 'dense-styles', queries: 300},
]

/** Short runs, for the faults that only one host shows. */
const ON_EVERY_HOST = ['mixed', 'mocking'].flatMap((kind) =>
  hosts.everyVersion.map((host, index) => ({host, kind, queries: 200, seed: 100 * index})),
)

const CI_RUNS = [...FOCUSED.map((run) => ({...run, seed: 1000})), ...ON_EVERY_HOST]

const titleOf = ({host, kind, queries}) => `${queries} queries in ${kind} scripts on ${host}`

/** Makes one run in a process of its own, on a Node that loads its host. */
function spawnRun({host, kind, queries, seed}, {flags = [], env} = {}) {
  const without = KINDS.filter((other) => other !== kind)
  const options = Object.entries({host, queries, seed, without}).map(
    ([name, value]) => `--${name}=${value}`,
  )
  const args = [require.resolve('./run.js'), ...options, ...flags]
  return spawnSync(hosts.nodeFor(host), args, {env: {...process.env, ...env}, encoding: 'utf8'})
}

module.exports = {CI_RUNS, spawnRun, titleOf}
