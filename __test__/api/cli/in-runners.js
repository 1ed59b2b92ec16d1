// `compare`, and what `doctor` says of acceleration, with real Jest and Vitest.
const assert = require('node:assert/strict')
const {test} = require('node:test')
const {assertHasEarlierFields} = require('../compatibility/compare-json')
const {DIFFERENCES, comparedIn, differencesIn} = require('./compare-support')

module.exports = (app) => {
  test('compare names what differs in Jest behind a script, and keeps its text as text', () => {
    const project = comparedIn(app, 'compare-jest', {test: 'echo first && jest -i'})
    const {status, stdout} = project.attempt('ferret-dom compare -- npm test')
    assert.equal(status, 1, stdout)
    assert.equal(project.read('modes.log'), 'js native js native ')
    assert.match(stdout, /^Accelerated: modules, styles, idle, tiering\.$/m)
    assert.match(stdout, /^wall time +[\d.]+ s +[\d.]+ s +[\d.]+×$/m)
    assert.match(stdout, /^ {2}alike\.test\.js .* → .*█$/m)
    assert.match(stdout, /broken\.test\.js, outside its tests\n(.+\n)+? +Try .*\{modules: false\},/)
    assert.match(stdout, /› \\u001b\[2Jfails on ours\n +upstream: passed; ferret-dom: failed\n/)
    assert.match(stdout, /not\\u0007 visible\n(.+\n)*? +Try .*\{styles: false\},/)
    assert.match(stdout, /^2 outcomes differ\.$/m)
    assert.doesNotMatch(stdout.replaceAll('\n', ''), /\p{Cc}/u)
  })

  test('compare gives the same findings in Vitest, as JSON', () => {
    const project = comparedIn(app, 'compare-vitest')
    const {status, stdout} = project.attempt('ferret-dom compare --json -- vitest')
    assert.equal(status, 1, stdout)
    const summary = JSON.parse(stdout)
    assertHasEarlierFields(summary)
    assert.deepEqual(differencesIn(summary), DIFFERENCES)
    const {passed, failed, skipped} = summary.upstream
    assert.deepEqual([passed, failed, skipped], [5, 1, 1])
    assert.deepEqual(summary.files.map(({file}) => file).sort(), [
      'alike.test.js',
      'differs.test.js',
    ])
  })

  test('compare ends with 0 when a test fails on both sides alike', () => {
    const {stdout} = comparedIn(app, 'compare-same').run('ferret-dom compare jest alike')
    assert.match(stdout, /^No outcome differs: 1 passed, 1 failed, 1 skipped\.$/m)
  })

  for (const [words, message] of [
    ['', /name a test command/],
    ['--pairs 0 -- jest', /--pairs needs a whole number/],
    ['--fast -- jest', /unknown option --fast/],
    ['-- "npm test"', /cannot run "npm test": no such file.*\n.*separate words/],
    ['-- node -p 6*7', /ended with 0, and no run of Jest.*\n.*last lines:\n.* 42$/m],
    ['-- jest --passWithNoTests nothing', /the command ran no test/],
    ['-- env FERRET_DOM=native jest alike', /the command changed FERRET_DOM/],
  ]) {
    test(`compare ${words} is a clear error`, () => {
      const {status, stdout, output} = comparedIn(app, 'compare-errors').attempt(
        `ferret-dom compare ${words}`,
      )
      assert.deepEqual([status, stdout], [2, ''])
      assert.match(output, message)
    })
  }

  test("doctor reads each runner's configuration, and says which parts are on", () => {
    const project = comparedIn(app, 'doctor-on', {test: 'jest -c "other config.js"'}).write({
      'other config.js': `console.log('{')
        module.exports = require('@testing-library/dom/jest').accelerate({}, {styles: false})`,
    })
    const {stdout} = project.run('ferret-dom doctor')
    assert.match(stdout, /Jest 30\S+: on\.\n +modules: on\n +styles: off, by its option\n/)
    assert.match(stdout, /Vitest 4\S+: on\.\n +modules: on\n +styles: on\n/)
  })

  test("doctor's lines turn acceleration on", () => {
    const project = comparedIn(app, 'doctor-off').write({
      'jest.config.js': 'module.exports = {}',
      'vitest.config.mjs': 'export default {}',
    })
    const [, jest, imported, plugins] =
      /Jest .*: off\.\n.*\n(.*)\n +Vitest .*: off\.\n.*\n(.*)\n(.*)\n/.exec(
        project.run('ferret-dom doctor').stdout,
      )
    project.write({
      'jest.config.js': `const config = {}\n${jest}`,
      'vitest.config.mjs': `${imported}\nexport default {${plugins}}`,
    })
    assert.match(project.run('ferret-dom doctor').stdout, /Jest .*: on\.\n[^]*Vitest .*: on\.\n/)
  })
}
