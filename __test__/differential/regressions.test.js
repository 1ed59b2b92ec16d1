const assert = require('node:assert/strict')
const {test} = require('node:test')
const {everyVersion} = require('../harness')
const {describeEachHost} = require('../harness/each-host')
const {formatFailure, loadSubject, replay} = require('./campaign')
const regressions = require('./regressions')

const subject = loadSubject()

describeEachHost((host) => {
  for (const [title, script] of Object.entries(regressions)) {
    test(title, async () => {
      const result = await replay(script, {host, subject})
      if (result.difference) assert.fail(formatFailure(host, result))
    })
  }
}, everyVersion)
