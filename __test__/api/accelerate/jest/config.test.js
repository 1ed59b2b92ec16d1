const assert = require('node:assert/strict')
const {test} = require('node:test')
const {accelerate} = require('ferret-dom/jest')
const {App} = require('../../../install/support/app')
const jestStatus = require('./status')

const runtime = require.resolve('ferret-dom/jest-runtime')

function withEngine(t, engine) {
  process.env.FERRET_DOM = engine
  t.after(() => delete process.env.FERRET_DOM)
}

test('adds the runtime to a copy of the configuration', () => {
  const config = Object.freeze({testEnvironment: 'jsdom'})
  assert.deepEqual(accelerate(config), {testEnvironment: 'jsdom', runtime})
})

test('takes a promise, or a function that gives either', async () => {
  assert.deepEqual(await accelerate(Promise.resolve({})), {runtime})
  assert.deepEqual(accelerate((bail) => ({bail}))(1), {bail: 1, runtime})
  assert.deepEqual(await accelerate(async () => ({}))(), {runtime})
})

test('covers inline projects, and leaves one that is accelerated with its own options', () => {
  const own = accelerate({}, {styles: false})
  const {projects} = accelerate({projects: [{displayName: 'a'}, own, 'packages/*']})
  assert.deepEqual(projects, [{displayName: 'a', runtime}, own, 'packages/*'])
})

test('with every part off it returns its argument', () => {
  const config = {}
  assert.equal(
    accelerate(config, {modules: false, styles: false, idle: false, tiering: false}),
    config,
  )
})

test('with FERRET_DOM=js it returns its argument, and still checks the options', (t) => {
  withEngine(t, 'js')
  const config = {}
  assert.equal(accelerate(config), config)
  assert.throws(() => accelerate(config, {module: false}), /no option "module"/)
})

for (const [args, message] of [
  [[], /first argument must be a Jest configuration.* and is undefined\./],
  [['jest.config.js'], /first argument .* is a string\./],
  [[[{}]], /first argument .* is an array\./],
  [[{}, true], /options must be an object, and are a boolean\./],
  [[{}, {style: false}], /no option "style"\. Its options are modules, styles/],
  [[{}, {modules: 'no'}], /option modules must be true or false, and is a string\./],
  [[{styles: false}], /styles is an option of accelerate.* second argument/],
]) {
  test(`rejects ${JSON.stringify(args)}`, () => {
    assert.throws(() => accelerate(...args), {name: 'TypeError', message})
  })
}

test('rejects a function that returns no configuration', async () => {
  await assert.rejects(accelerate(async () => {})(), /and is undefined\./)
})

test('jestStatus is undefined without Jest', () => {
  assert.equal(jestStatus(new App().dir), undefined)
})

test('jestStatus says why a part is off in a Jest that lacks its seam', (t) => {
  const {dir} = new App().write({
    'node_modules/jest/package.json': {},
    'node_modules/@jest/core/package.json': {version: '99.0.0'},
    'node_modules/@jest/transform/index.js': 'exports.createScriptTransformer = () => {}',
    'node_modules/jest-config/index.js': 'exports.defaults = {}',
    'node_modules/jest-runtime/index.js': 'module.exports = class {createScriptFromCode() {}}',
  })
  const reason = 'ferret-dom does not know how Jest 99.0.0 compiles a module'
  assert.deepEqual(jestStatus(dir), {
    version: '99.0.0',
    parts: {
      modules: {on: false, reason},
      styles: {on: true},
      idle: {on: false, reason: 'ferret-dom does not know how Jest 99.0.0 runs a test'},
      tiering: {on: true},
    },
  })
  withEngine(t, 'js')
  assert.deepEqual(jestStatus(dir).parts.styles, {on: false, reason: 'FERRET_DOM is js'})
})
