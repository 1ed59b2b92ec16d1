const assert = require('node:assert/strict')
const {test} = require('node:test')
const {App} = require('../../../install/support/app')

// It is no export of the package, so it is loaded from its source.
const source = '../../../../js/features/accelerate/vitest/status.ts'
const {vitestStatus} = require('tsx/cjs/api').require(source, __filename)

function statusOf(version, env = {}) {
  const app = new App().write(version ? {'node_modules/vitest/package.json': {version}} : {})
  const saved = process.env
  process.env = env
  try {
    return vitestStatus(app.dir)
  } finally {
    process.env = saved
  }
}

const ON = {on: true}
const off = (reason) => ({on: false, reason})

test('a project without Vitest has no status', () => assert.equal(statusOf(), undefined))

for (const [version, env, modules, styles = modules] of [
  ['3.0.0', {}, ON],
  ['2.1.9', {}, off('it needs Vitest 3 or later')],
  ['4.1.0', {FERRET_DOM: 'js'}, off('FERRET_DOM is js')],
  ['5.0.0', {NODE_V8_COVERAGE: 'out'}, off('NODE_V8_COVERAGE is set'), ON],
]) {
  test(`Vitest ${version} with ${JSON.stringify(env)}`, () => {
    assert.deepEqual(statusOf(version, env), {
      version,
      parts: {modules, styles, idle: styles, tiering: styles},
    })
  })
}
