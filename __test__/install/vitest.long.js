const assert = require('node:assert/strict')
const {before, describe, test} = require('node:test')
const {REACT_APP_OUTCOMES, reactAppWith, runTests} = require('./support/runners')
const {assertAnswers} = require('./support/smoke')
const {toolEnv} = require('./support/tools')

const NO_JEST = {
  jest: undefined,
  'jest-environment-jsdom': undefined,
  '@babel/plugin-transform-modules-commonjs': undefined,
}

for (const [version, nodes] of Object.entries({'4.1.12': [20, 22, 24], '5.1.2': [22, 24]})) {
  describe(`Vitest ${version}`, () => {
    let app
    before(() => {
      app = reactAppWith({...NO_JEST, vitest: version}, toolEnv())
    })

    for (const [offset, pool] of ['forks', 'threads', 'vmThreads', 'vmForks'].entries()) {
      // Without isolation one worker takes all the files, so that they do share it.
      for (const [turn, flags] of [
        '--isolate --maxWorkers=2',
        '--no-isolate --maxWorkers=1',
      ].entries()) {
        // The Node versions rotate, so that each pool runs on two of them.
        const node = nodes[(offset + turn) % nodes.length]
        test(`--pool=${pool} ${flags}, on Node ${node}`, () => {
          const command = `npx vitest run --pool=${pool} ${flags}`
          assert.deepEqual(runTests(app.with({env: toolEnv({node})}), command), REACT_APP_OUTCOMES)
        })
      }
    }

    test('with every dependency inlined', () => {
      app.write({
        'inline.config.mjs': `import base from './vitest.config.mjs'
          export default {test: {...base.test, server: {deps: {inline: true}}}}`,
      })
      const command = 'npx vitest run --config inline.config.mjs'
      assert.deepEqual(runTests(app, command), REACT_APP_OUTCOMES)
    })

    test('in two shards whose merged report is the whole run', () => {
      for (const shard of [1, 2]) app.run(`npx vitest run --reporter=blob --shard=${shard}/2`)
      assert.deepEqual(runTests(app, 'npx vitest --merge-reports'), runTests(app, 'npx vitest run'))
    })
  })
}

test('node:test with a hand-made jsdom', async (t) => {
  const app = reactAppWith({...NO_JEST, vitest: undefined})
  for (const node of [20, 22, 24]) {
    await t.test(`on Node ${node}`, () => assertAnswers(app.with({env: toolEnv({node})})))
  }
})
