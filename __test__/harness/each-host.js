// Runs a test file on every host that it names, even one that needs a newer Node than this one.
const assert = require('node:assert/strict')
const {spawnSync} = require('node:child_process')
const {describe, test} = require('node:test')
const hosts = require('.')

const hostsWithOwnProcess = new Set()

/**
 * Those of `names` that this process has to test. For each of the others, this adds a test that runs
 * the whole file again on Node 24. Call it outside any test. TEST_HOST picks one host.
 */
function hostsToTest(names = hosts.allHosts) {
  const wanted = process.env.TEST_HOST ? [process.env.TEST_HOST] : names
  for (const host of wanted) {
    if (hosts.runsHere(host) || hostsWithOwnProcess.has(host)) continue
    hostsWithOwnProcess.add(host)
    test(`${host}, on Node 24`, () => runFileOn(host))
  }
  return wanted.filter(hosts.runsHere)
}

function runFileOn(host) {
  const env = {...process.env, NODE_TEST_CONTEXT: undefined, TEST_HOST: host}
  const args = ['--test-reporter=tap', require.main.filename]
  const {status, stdout, stderr} = spawnSync(hosts.nodeFor(host), args, {env, encoding: 'utf8'})
  assert.equal(status, 0, stdout + stderr)
  // The child's report is not shown, so a skip there would go unnoticed.
  assert.match(stdout, /^# pass [1-9]/m)
  assert.match(stdout, /^# skipped 0$/m)
}

/** Calls `defineTests(host)` for each of `names`, in a suite of its own. */
function describeEachHost(defineTests, names) {
  for (const host of hostsToTest(names)) describe(host, () => defineTests(host))
}

module.exports = {describeEachHost, hostsToTest}
