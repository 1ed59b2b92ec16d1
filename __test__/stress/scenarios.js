// Each scenario is a script in fixtures/ that runs in its own process, in an app of its own.
const assert = require('node:assert/strict')
const path = require('node:path')
const {before, test} = require('node:test')
const {App, installFerretDom} = require('../install/support/app')

/** Registers the tests. `size` says how far to push each, and `envs` under which Nodes. */
module.exports = function scenarios(size, envs = {'this Node': {}}) {
  const installed = new App().copy(path.join(__dirname, 'fixtures'))
  before(() => installFerretDom(installed))

  for (const [node, env] of Object.entries(envs)) {
    const app = installed.with({env: {...env, FERRET_DOM: 'native'}})
    const scenario = (title, command, check = () => {}) =>
      test(`${title} (${node})`, (t) => {
        const {stdout, output} = app.run(`exec node --expose-gc ${command}`, {minutes: 10})
        assert.equal(output, stdout, 'nothing goes to stderr')
        check(stdout)
        for (const [, note] of stdout.matchAll(/^note: (.*)/gm)) t.diagnostic(note)
      })

    scenario(
      `${size.workers} workers exit or are terminated mid-query`,
      `workers.js ${size.workers}`,
    )
    for (const ending of size.windowEndings) {
      scenario(
        `memory stays flat over ${size.windows} windows: ${ending}`,
        `windows.js ${ending} ${size.windows}`,
      )
    }
    scenario(`memory stays flat over ${size.cycles} renders`, `cycles.js ${size.cycles}`)
    scenario(
      'V8 is told about native memory',
      '--trace-gc --trace-gc-verbose external-memory.js',
      (log) => {
        const reported = [...log.matchAll(/External memory reported: +(\d+) KB/g)]
        const megabytes = reported.map(([, kilobytes]) => kilobytes / 1024)
        assert.ok(Math.max(...megabytes) > 20, `20 MB of text counts, but V8 saw ${megabytes}`)
        assert.ok(megabytes.at(-1) < 10, `the count falls again, but V8 saw ${megabytes}`)
      },
    )
    scenario('a matcher may throw, edit the DOM or query', 'matchers.js')
    scenario('a panic becomes an error, and the next query is right', 'panic.js')
    for (const shape of ['depth', 'siblings', 'labels']) {
      for (const thread of size.threads) {
        scenario(
          `${shape} up to ${size[shape]}, on the ${thread} thread`,
          `extremes.js ${shape} ${size[shape]} ${thread}`,
        )
      }
    }
  }
}
