const assert = require('node:assert/strict')
const {test} = require('node:test')
const {everyVersion} = require('../harness')
const {describeEachHost} = require('../harness/each-host')
const {formatFailure, loadSubject, replay} = require('./campaign')
const regressions = require('./regressions')

const subject = loadSubject()

// The host searches a small page for a text until some other query has started the mirror.
const START_MIRROR = "check('queryAllByTitle', document, anything)"
const withMirror = Object.entries(regressions)
  .filter(([, script]) => script.includes('ByText'))
  .map(([title, script]) => [
    `${title}, in a mirror`,
    script.replace(/^(\s*useSeparateWindows\(\))?/, `$&\n${START_MIRROR}`),
  ])

describeEachHost((host) => {
  for (const [title, script] of [...Object.entries(regressions), ...withMirror]) {
    test(title, async () => {
      const result = await replay(script, {host, subject})
      if (result.difference) assert.fail(formatFailure(host, result))
    })
  }
}, everyVersion)
