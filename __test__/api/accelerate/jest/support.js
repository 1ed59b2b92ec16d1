// Projects inside one installed app, each run with and without `accelerate`.
const assert = require('node:assert/strict')
const fs = require('node:fs')
const path = require('node:path')

const fixture = (name) => path.join(__dirname, 'fixtures', name)

const BABEL = {
  '\\.js$': ['babel-jest', {plugins: ['@babel/plugin-transform-modules-commonjs']}],
}

/** Runs the files in the order of their paths, so that both sides meet them alike. */
const SEQUENCER = `module.exports = class {
  sort = (tests) => [...tests].sort((a, b) => a.path.localeCompare(b.path))
  cacheResults() {}
}`

/** A folder of the app. Its configuration is accelerated if OPTIONS is set. */
function project(app, name, config, files = {}) {
  const folder = app.with({folder: name})
  const whole = {
    rootDir: folder.dir,
    cacheDirectory: app.path('cache'),
    testSequencer: app.path('sequencer.js'),
    testRegex: '\\.spec\\.m?[jt]s$',
    transform: {},
    ...config,
  }
  app.write({'sequencer.js': SEQUENCER})
  folder.write({
    'package.json': {},
    'jest.config.js': `const config = ${JSON.stringify(whole)}
      const {OPTIONS} = process.env
      const {accelerate} = require('@testing-library/dom/jest')
      module.exports = OPTIONS ? accelerate(config, JSON.parse(OPTIONS)) : config`,
  })
  if (fs.existsSync(fixture(name))) folder.copy(fixture(name))
  return folder.write(files)
}

/** Copies test files, so that a worker meets their modules a second time. */
function repeat(folder, files, prefix = 'z-again') {
  for (const file of files) folder.write({[`${prefix}-${file}`]: folder.read(file)})
}

/**
 * The runtime caches a file only once it is two seconds old, by a time stamp that cannot be set.
 */
function waitUntilFilesAreCacheable() {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2100)
}

const COUNT_WORK = `-r "${fixture('count-work.cjs')}"`

/** Runs Jest in band. Without `options` the configuration is left plain. */
function jest(folder, {options, flags = '', node = COUNT_WORK, env} = {}) {
  fs.rmSync(folder.path('report.json'), {force: true})
  const {output} = folder
    .with({env: {...env, ...(options && {OPTIONS: JSON.stringify(options)})}})
    .attempt(
      `node --no-warnings ${node} ../node_modules/jest/bin/jest.js` +
        ` ${/maxWorkers/.test(flags) ? '' : '-i'} --no-watchman --json --outputFile=report.json ${flags}`,
    )
  assert.ok(fs.existsSync(folder.path('report.json')), output)
  assert.doesNotMatch(output, /Validation Warning|Deprecation Warning/)
  const work = node === COUNT_WORK ? folder.readJson('work.json') : undefined
  return {output, report: folder.readJson('report.json'), work}
}

function assertPasses({report, output}, count) {
  assert.deepEqual([report.success, report.numPassedTests], [true, count], output)
}

/** Two test files that load one module. It is compiled once if `modules` is on. */
const TWO_FILES = {
  'counter.js': 'module.exports = []',
  'a.spec.js': `test('a', () => expect(require('./counter').push(0)).toBe(1))`,
  'b.spec.js': `test('b', () => expect(require('./counter').push(0)).toBe(1))`,
}

module.exports = {
  BABEL,
  TWO_FILES,
  assertPasses,
  fixture,
  jest,
  waitUntilFilesAreCacheable,
  project,
  repeat,
}
