// Which outcomes `compare` takes for a difference. A run is written as "name:status name:status".
require('tsx/cjs')
const assert = require('node:assert/strict')
const {test} = require('node:test')
const {compareOutcomes} = require('../../../js/features/cli/compare/outcomes.ts')

function run(text) {
  if (text === 'no file') return []
  const tests = (text.match(/\w+:\w+/g) ?? []).map((word) => word.split(':'))
  const error = text.includes('error') ? 'it threw' : null
  return [{file: 'f', error, tests: tests.map(([name, status]) => ({name, status, failure: ''}))}]
}

const words = ({test, upstream, ferretDom}) => `${test ?? 'file'}: ${upstream} → ${ferretDom}`

for (const [name, upstream, ours, differences, flaky = []] of [
  ['another order', ['a:passed b:failed'], ['b:failed a:passed'], []],
  ['a pass only on ours', ['a:failed'], ['a:passed'], ['a: failed → passed']],
  ['a skip', ['a:passed'], ['a:skipped'], ['a: passed → skipped']],
  ['a missing test', ['a:passed b:passed'], ['b:passed'], ['a: passed → did not run']],
  ['an extra test', ['b:passed'], ['a:passed b:passed'], ['a: did not run → passed']],
  ['a missing file', ['a:passed b:passed'], ['no file'], ['file: passed → did not run']],
  ['a file that does not load', ['a:passed b:passed'], ['error'], ['file: passed → failed']],
  ['a file that loads on neither side', ['error'], ['error'], []],
  ['a hook that throws', ['a:passed'], ['a:passed error'], ['file: passed → failed']],
  ['a repeated name', ['a:passed a:failed'], ['a:passed a:passed'], ['a (2): failed → passed']],
  ['names that change', ['a1:passed b1:passed'], ['a2:passed b2:failed'], ['b1: passed → failed']],
  [
    'one failure in two runs of ours',
    ['a:passed', 'a:passed'],
    ['a:failed', 'a:passed'],
    ['a: passed → failed,passed'],
  ],
  [
    'a test that is flaky on upstream',
    ['a:failed', 'a:passed'],
    ['a:failed', 'a:failed'],
    [],
    ['a: failed,passed → failed'],
  ],
  [
    'a failure beside a file that is flaky',
    ['error', 'a:passed'],
    ['a:failed', 'a:failed'],
    ['a: did not run,passed → failed'],
    ['file: failed,passed → passed'],
  ],
]) {
  test(name, () => {
    const found = compareOutcomes(upstream.map(run), ours.map(run))
    assert.deepEqual([found.differences.map(words), found.flaky.map(words)], [differences, flaky])
  })
}
