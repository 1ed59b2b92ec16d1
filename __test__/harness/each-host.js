const assert = require('node:assert/strict')
const {spawnSync} = require('node:child_process')
const {describe, test} = require('node:test')
const hosts = require('.')

/**
 * Calls `defineTests(host)` for each of `names`. For the hosts that this Node cannot load, the test
 * `file` runs again in one that can.
 */
function describeEachHost(file, defineTests, names = hosts.allHosts) {
  const only = process.env.TEST_HOST
  for (const host of only ? [only] : names) {
    if (hosts.runsHere(host)) describe(host, () => defineTests(host))
    else test(host, {skip: !hosts.nodeFor(host)}, () => runAgain(file, host))
  }
}

function runAgain(file, host) {
  const env = {...process.env, NODE_TEST_CONTEXT: undefined, TEST_HOST: host}
  const {status, stdout} = spawnSync(hosts.nodeFor(host), [file], {env, encoding: 'utf8'})
  assert.equal(status, 0, stdout)
}

module.exports = {describeEachHost}
