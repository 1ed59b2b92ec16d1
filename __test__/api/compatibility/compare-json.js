// `compare --json` needs a real runner, so ../cli/in-runners.js makes the run and calls this.
const assert = require('node:assert/strict')

/** The fields that commit 938f77b documents. */
function assertHasEarlierFields(summary) {
  const side = 'passed failed skipped wallMs cpuMs peakBytes runs exits'
  for (const [object, fields] of [
    [summary, 'same accelerated idleSkippedMs upstream ferretDom files differences flaky'],
    [summary.upstream, side],
    [summary.ferretDom, side],
    [summary.files[0], 'file upstreamMs ferretDomMs'],
    [summary.differences[0], 'file test upstream ferretDom failure tryTurningOff'],
  ]) {
    for (const field of fields.split(' ')) assert.ok(field in object, `${field} is missing`)
  }
}

module.exports = {assertHasEarlierFields}
