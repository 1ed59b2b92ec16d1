// Each scenario has to go on a host as it went in Chromium, event for event.
const assert = require('node:assert/strict')
const {test} = require('node:test')
const {everyVersion} = require('../../harness')
const {describeEachHost} = require('../../harness/each-host')
const recorded = require('./chromium.json')
const scenarios = require('./scenarios')
const {playOnHost} = require('./support')

describeEachHost((host) => {
  for (const [name, scenario] of Object.entries(scenarios)) {
    test(name, async () => assert.deepEqual(await playOnHost(host, scenario), recorded[name]))
  }
}, everyVersion)
