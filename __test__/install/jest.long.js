const assert = require('node:assert/strict')
const {spawn} = require('node:child_process')
const {on} = require('node:events')
const {before, describe, test} = require('node:test')
const {fixture} = require('./support/app')
const {REACT_APP_OUTCOMES, reactAppWith, runTests} = require('./support/runners')
const {toolEnv} = require('./support/tools')

// With --no-cache Jest has no timings, and so always starts workers.
const WORKERS = '--maxWorkers=2 --no-cache'

async function assertWatchReruns(app) {
  const file = 'watched/page.test.js'
  const edit = (name) =>
    app.write({
      [file]: `test('${name}', () => {
        const {engine, screen} = require('@testing-library/dom')
        document.body.innerHTML = '<h1>${name}</h1>'
        expect([engine(), screen.getByRole('heading').textContent]).toEqual(['native', '${name}'])
      })`,
    })
  edit('first')
  const args = ['node_modules/jest/bin/jest.js', '--watchAll', '--verbose', '--roots=watched']
  const jest = spawn('node', args, {cwd: app.dir, env: app.env, stdio: ['pipe', 'ignore', 'pipe']})
  try {
    let output = ''
    const chunks = on(jest.stderr, 'data', {signal: AbortSignal.timeout(300_000)})
    for (const [name, next] of [['first', 'second'], ['second', 'third'], ['third']]) {
      while (!new RegExp(`[✓✕] ${name}[^]*Ran all`).test(output))
        output += (await chunks.next()).value
      assert.match(output, new RegExp(`✓ ${name}`))
      if (next) edit(next)
    }
  } finally {
    jest.kill()
  }
}

const NODES = [20, 22, 24]

for (const [offset, version] of ['27.5.1', '29.7.0', '30.5.2'].entries()) {
  describe(`Jest ${version}`, () => {
    let app
    before(() => {
      app = reactAppWith({jest: version, 'jest-environment-jsdom': version, vitest: undefined})
      app.copy(fixture('jest-modules'), 'modules')
      // Jest 29.5 and later. Jest 27 has only child processes.
      app.write({
        'threads.config.js': `module.exports = {...require('./jest.config'), workerThreads: true}`,
      })
    })

    const modes = {
      'in band, with no open handle': '--detectOpenHandles',
      'with workers': WORKERS,
      ...(!version.startsWith('27') && {
        'with workerThreads': `${WORKERS} --config threads.config.js`,
      }),
      'with resetModules, resetMocks and restoreMocks':
        '-i --resetModules --resetMocks --restoreMocks',
    }
    // The Node versions rotate, so that each Jest runs on each of them.
    for (const [turn, [mode, flags]] of Object.entries(modes).entries()) {
      const node = NODES[(offset + turn) % NODES.length]
      test(`${mode}, on Node ${node}`, () => {
        const results = runTests(app.with({env: toolEnv({node})}), `npx jest ${flags}`)
        assert.deepEqual(results, REACT_APP_OUTCOMES)
      })
    }

    test('with modules reset, isolated and mocked inside a test', () => {
      assert.equal(runTests(app, 'npx jest --detectOpenHandles --roots=modules').length, 5)
    })

    test('as ES modules', () => {
      const esm = app.with({env: {NODE_OPTIONS: '--experimental-vm-modules --no-warnings'}})
      const flags = '--roots=modules --testMatch="**/*.mjs" --moduleFileExtensions js mjs json'
      assert.equal(runTests(esm, `npx jest ${flags}`).length, 1)
    })

    test('in watch mode', () => assertWatchReruns(app))

    if (version.startsWith('30')) {
      test('in two shards that add up to the whole run', () => {
        const shards = [1, 2].map((shard) => runTests(app, `npx jest --shard=${shard}/2`))
        assert.ok(shards.every((shard) => shard.length > 0))
        assert.deepEqual(shards.flat().sort(), runTests(app, 'npx jest'))
      })
    }
  })
}
