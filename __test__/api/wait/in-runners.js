// Fake timers in real Jest and Vitest, with React Testing Library and user-event.
const assert = require('node:assert/strict')
const path = require('node:path')
const {test} = require('node:test')
const {runTests} = require('../../install/support/runners')

module.exports = (app) => {
  app.copy(path.join(__dirname, 'fixtures'), 'timers')
  const upstream = app.with({env: {FERRET_DOM: 'js'}})

  test("waits follow Jest's fake timers as upstream's do", () => {
    const command = 'npx jest --roots timers/jest'
    assert.deepEqual(runTests(app, command), runTests(upstream, command))
  })

  test("waits advance Vitest's fake timers, and what passes with upstream still passes", () => {
    // One worker for all files, so that a wait left over from one would reach the next.
    const command = 'npx vitest run -c timers/vitest/vitest.config.mjs --no-isolate --maxWorkers=1'
    const ours = runTests(app, command)
    const theirs = runTests(upstream, `${command} passes-on-upstream`)
    assert.ok(theirs.length > 10 && ours.length > theirs.length + 10)
  })

  test("waits advance Sinon's clock in Jest, and it and the mock timers in node:test", () => {
    assert.equal(runTests(app, 'npx jest --roots timers/sinon').length, 1)
    const {stdout} = app
      .with({env: {NODE_TEST_CONTEXT: undefined}})
      .run('node --test-reporter=tap timers/node-test.mjs')
    assert.match(stdout, /^# pass 3\n# fail 0\n# cancelled 0$/m)
  })
}
