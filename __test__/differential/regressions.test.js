const assert = require('node:assert/strict')
const {spawnSync} = require('node:child_process')
const {test} = require('node:test')
const hosts = require('../hosts')
const {formatFailure, loadSubject, replay} = require('./campaign')
const regressions = require('./regressions')

const subject = loadSubject()
const {REGRESSION_HOST: onlyHost} = process.env

for (const [title, script] of Object.entries(regressions)) {
  test(title, async () => {
    for (const host of onlyHost ? [onlyHost] : hosts.runnableHosts) {
      const result = await replay(script, {host, subject})
      if (result.difference) assert.fail(formatFailure(host, result))
    }
  })
}

const needNewerNode = hosts.allHosts.filter((host) => !hosts.runnableHosts.includes(host))
for (const host of onlyHost ? [] : needNewerNode.filter(hosts.nodeFor)) {
  test(`all of these on ${host}`, () => {
    const env = {...process.env, NODE_TEST_CONTEXT: undefined, REGRESSION_HOST: host}
    const {status, stdout} = spawnSync(hosts.nodeFor(host), [__filename], {env, encoding: 'utf8'})
    assert.equal(status, 0, stdout)
  })
}
