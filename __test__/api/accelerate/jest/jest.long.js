const assert = require('node:assert/strict')
const {spawn} = require('node:child_process')
const {on} = require('node:events')
const fs = require('node:fs')
const path = require('node:path')
const {before, describe, test} = require('node:test')
const {node24Path} = require('../../../harness')
const {reactAppWith} = require('../../../install/support/runners')
const sameResults = require('./same-results')
const {
  BABEL,
  TWO_FILES,
  assertPasses,
  jest,
  waitUntilFilesAreCacheable,
  project,
} = require('./support')

const onNode24 = {PATH: path.dirname(node24Path()) + path.delimiter + process.env.PATH}

const appWithJest = (version, more) =>
  reactAppWith({jest: version, 'jest-environment-jsdom': version, vitest: undefined, ...more})

/** Passes on both sides, and compiles `counter.js` once when accelerated. */
function assertAccelerates(folder, count, {compiled = 1, ...settings} = {}) {
  assertPasses(jest(folder, settings), count)
  const ours = jest(folder, {...settings, options: {}})
  assertPasses(ours, count)
  assert.equal(ours.work.compiled, compiled)
}

/** Edits a module between runs of one process, then moves it to where another resolution leads. */
async function assertWatchIsCurrent(app) {
  const spec = `test('reads ' + require('@/value'), () => {})`
  const config = {moduleNameMapper: {'^@/(.*)$': '<rootDir>/$1'}}
  const files = {'a.spec.js': spec, 'value/index.js': "module.exports = 'one'"}
  const folder = project(app, 'watched', config, files)
  const steps = [
    ['one', {'value/index.js': "module.exports = 'two'"}],
    ['two', {'value.js': "module.exports = 'moved'"}],
    ['moved'],
  ]
  waitUntilFilesAreCacheable()
  const args = [
    '../node_modules/jest/bin/jest.js',
    '--watchAll',
    '--verbose',
    '-i',
    '--no-watchman',
  ]
  const env = {...folder.env, OPTIONS: '{}'}
  const watcher = spawn('node', args, {cwd: folder.dir, env, stdio: ['pipe', 'ignore', 'pipe']})
  try {
    const chunks = on(watcher.stderr, 'data', {signal: AbortSignal.timeout(120_000)})
    for (const [value, edit] of steps) {
      let output = ''
      while (!output.includes('Ran all')) output += (await chunks.next()).value
      assert.match(output, new RegExp(`✓ reads ${value}`))
      if (edit) folder.write(edit)
    }
  } finally {
    watcher.kill()
  }
}

// jest.test.js has the newest Jest. Within Jest 30, the method that compiles has moved.
for (const version of ['27.5.1', '28.1.3', '29.7.0', '30.0.5']) {
  describe(`Jest ${version}`, () => {
    const installed = sameResults(() => appWithJest(version), parseInt(version))
    test('watch mode sees each edit', () => assertWatchIsCurrent(installed()))
  })
}

describe('Jest 30.5.2 on Node 24', () => {
  sameResults(() => appWithJest('30.5.2').with({env: onNode24}), 30)
})

describe('with the rest of a toolchain', () => {
  let app
  before(() => {
    app = appWithJest('30.5.2', {
      '@happy-dom/jest-environment': '21.0.4',
      '@swc/core': '1.16.31',
      '@swc/jest': '0.2.39',
      'jest-fixed-jsdom': '0.0.11',
      'ts-jest': '29.4.15',
      typescript: '5.9.3',
    })
  })

  test('watch mode sees each edit', () => assertWatchIsCurrent(app))

  const QUERY = `test('queries', () => {
    const {screen} = require('@testing-library/dom')
    document.body.innerHTML = '<style>.off {display: none}</style><h1>A</h1><h1 class=off>B</h1>'
    expect(screen.getByRole('heading').textContent).toBe('A')
    expect(getComputedStyle(screen.getByText('B')).display).toBe('none')
  })`
  for (const testEnvironment of ['jest-fixed-jsdom', '@happy-dom/jest-environment']) {
    test(testEnvironment, () => {
      const files = {...TWO_FILES, 'c.spec.js': QUERY, 'd.spec.js': QUERY}
      const folder = project(app, testEnvironment.replace(/\W/g, ''), {testEnvironment}, files)
      assertAccelerates(folder, 4, {env: onNode24})
    })
  }

  const TYPED = `import {fail} from './typed'
    test('maps a frame to its line', () => {
      expect(() => fail()).toThrow(expect.objectContaining({stack: expect.stringMatching(/typed.ts:3:/)}))
    })`
  const typedFiles = {
    ...TWO_FILES,
    'tsconfig.json': {compilerOptions: {module: 'commonjs', isolatedModules: true}},
    'typed.ts':
      "type Never = never\nexport function fail(): Never {\n  throw new Error('typed')\n}",
    'c.spec.ts': TYPED,
    'd.spec.ts': TYPED,
  }
  for (const [name, config] of Object.entries({
    swc: {transform: {'\\.ts$': '@swc/jest'}},
    'ts-jest': {preset: 'ts-jest'},
  })) {
    test(name, () => assertAccelerates(project(app, name, config, typedFiles), 4))
  }

  test("JSON that names the runtime beside a preset of the user's", () => {
    const config = {preset: 'ts-jest', runtime: '@testing-library/dom/jest-runtime'}
    const run = jest(project(app, 'json', config, typedFiles))
    assertPasses(run, 4)
    assert.equal(run.work.compiled, 1)
  })

  const OWN_RUNTIME = {
    ...TWO_FILES,
    'runtime.js': `module.exports = class extends require('jest-runtime').default {
      constructor(...args) {
        super(...args)
        args[1].global.ownRuntime = true
      }
    }`,
    'preset/jest-preset.js': "module.exports = {runtime: require.resolve('../runtime')}",
    'c.spec.js': "test('runs in it', () => expect(ownRuntime).toBe(true))",
  }
  for (const [name, config] of Object.entries({
    runtime: {runtime: '<rootDir>/runtime.js'},
    preset: {preset: './preset/jest-preset.js'},
  })) {
    test(`the user's own runtime is kept, from their ${name} option`, () => {
      assertAccelerates(project(app, `own-${name}`, config, OWN_RUNTIME), 3)
    })
  }

  test('a runtime that lacks the seam for scripts runs all the same', () => {
    const runtime = `const Runtime = require('jest-runtime').default
      module.exports = function (...args) {
        const runtime = new Runtime(...args)
        return new Proxy(runtime, {
          get: (_, key) => (key === 'executor' ? undefined : runtime[key]?.bind(runtime)),
          set: () => true,
        })
      }`
    const files = {...TWO_FILES, 'runtime.js': runtime}
    assertAccelerates(project(app, 'seamless', {runtime: './runtime.js'}, files), 2, {compiled: 2})
  })

  test('projects that map and transform one file differently', () => {
    const spec = `test('is its own', () => {
      expect([require('./counter'), require('target')]).toEqual([name, name])
    })`
    const projects = ['one', 'two'].map((name) => ({
      displayName: name,
      testRegex: 'spec\\.js$',
      globals: {name},
      moduleNameMapper: {'^target$': `<rootDir>/${name}.json`},
      transform: {'counter\\.js$': ['<rootDir>/transform.js', {name}]},
    }))
    const folder = project(
      app,
      'projects',
      {projects},
      {
        'transform.js': `exports.process = (_, __, {transformerConfig}) =>
        ({code: 'module.exports = ' + JSON.stringify(transformerConfig.name)})`,
        'counter.js': '',
        'one.json': '"one"',
        'two.json': '"two"',
        'a.spec.js': spec,
        'b.spec.js': spec,
      },
    )
    waitUntilFilesAreCacheable()
    assertAccelerates(folder, 4, {compiled: 2})
  })

  test('--preset reaches projects that are paths', () => {
    const folder = project(app, 'paths', {projects: ['<rootDir>/one', '<rootDir>/two']})
    for (const name of ['one', 'two']) {
      folder.with({folder: name}).write({...TWO_FILES, 'jest.config.json': {transform: {}}})
    }
    const run = jest(folder, {flags: '--preset=@testing-library/dom'})
    assertPasses(run, 4)
    assert.equal(run.work.compiled, 2)
  })

  for (const workerThreads of [false, true]) {
    test(`in worker ${workerThreads ? 'threads' : 'processes'}, with their options`, () => {
      const config = {testEnvironment: 'jsdom', transform: BABEL, workerThreads}
      const folder = project(app, 'styles', config, TWO_FILES)
      // Without cached timings Jest always starts workers.
      const settings = {flags: '--maxWorkers=2 --no-cache', node: ''}
      assertPasses(jest(folder, {...settings, options: {}, env: {STYLES: 'on'}}), 4)
      assertPasses(jest(folder, {...settings, options: {styles: false}, env: {STYLES: 'off'}}), 4)
    })
  }

  test("with no DOM, nothing is added to Jest's cache or to the project", () => {
    const folder = project(app, 'writes', {cacheDirectory: '<rootDir>/cache'}, TWO_FILES)
    const countAfter = (options) => {
      fs.rmSync(folder.path('cache'), {recursive: true, force: true})
      assertPasses(jest(folder, {options}), 2)
      return fs.readdirSync(folder.dir, {recursive: true}).length
    }
    assert.equal(countAfter({}), countAfter(undefined))
  })

  function heapsOfThirtyFiles(name, node, check = '') {
    // Each holds 16 MB through a module that is shared.
    const spec = `test('holds', () => {
      require('./counter').push(new Array(2e6).fill(0.5))
      require('@testing-library/dom')
      expect(getComputedStyle(document.body).display).toBe('block')
      ${check}
    })`
    const files = {'counter.js': 'module.exports = globalThis.held = []'}
    for (let i = 10; i < 40; i++) files[`${i}.spec.js`] = spec
    const folder = project(app, name, {testEnvironment: 'jsdom'}, files)
    waitUntilFilesAreCacheable()
    const run = jest(folder, {options: {}, node, flags: '--logHeapUsage'})
    assertPasses(run, 30)
    return [...run.output.matchAll(/(\d+) MB heap/g)].map((match) => Number(match[1]))
  }

  test("no test file's context is kept", () => {
    const heaps = heapsOfThirtyFiles('memory', '--expose-gc --experimental-vm-modules')
    assert.ok(heaps.at(-1) < heaps[5] + 80, heaps.join(' '))
  })

  test('finished files are collected, and no test sees the collector', () => {
    const check = `expect(typeof gc).toBe('undefined')
      expect(require('node:vm').runInNewContext('typeof gc')).toBe('undefined')`
    const heaps = heapsOfThirtyFiles('garbage', '', check)
    assert.ok(Math.max(...heaps) < heaps[0] + 200, heaps.join(' '))
  })
})
