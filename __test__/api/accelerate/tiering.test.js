const assert = require('node:assert/strict')
const {spawnSync} = require('node:child_process')
const {before, test} = require('node:test')
const {reactAppWith} = require('../../install/support/runners')
const jestSupport = require('./jest/support')
const vitestSupport = require('./vitest/support')

// The tag is a hash of V8's flags, and the only thing that shows them.
const TAG = "require('node:v8').cachedDataVersionTag()"
const SPEC = {
  'tag.spec.js': `test('writes', () => {
    require('node:fs').writeFileSync('seen.json', JSON.stringify([${TAG}, process.execArgv]))
  })`,
}

let app
before(() => {
  app = reactAppWith({})
})

function seenWith(folder, run, how) {
  const result = run(folder, {node: '', ...how})
  jestSupport.assertPasses(result, 1)
  assert.doesNotMatch(result.output, /illegal value|unrecognized flag/)
  return folder.readJson('seen.json')
}

for (const [name, open, run] of [
  ['Jest', () => jestSupport.project(app, 'tiering', {}), jestSupport.jest],
  ['Vitest', () => vitestSupport.project(app, 'tiering'), vitestSupport.vitest],
]) {
  test(`${name}: tiering changes V8's flags and no argument, unless it is off`, () => {
    const folder = open().write(SPEC)
    const [offTag, offArguments] = seenWith(folder, run, {options: {tiering: false}})
    const [onTag, onArguments] = seenWith(folder, run, {options: {}})
    assert.equal(offTag, Number(spawnSync(process.execPath, ['-p', `'' + ${TAG}`]).stdout))
    assert.notEqual(onTag, offTag)
    assert.deepEqual(onArguments, offArguments)
  })
}

test("a threshold of the user's own stands", () => {
  const node = `--${process.version.startsWith('v20') ? 'interrupt-budget' : 'invocation-count-for-turbofan'}=5000`
  const folder = jestSupport.project(app, 'own-threshold', {}).write(SPEC)
  assert.deepEqual(
    seenWith(folder, jestSupport.jest, {node, options: {}}),
    seenWith(folder, jestSupport.jest, {node}),
  )
})
