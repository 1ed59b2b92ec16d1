// Runs an app's tests in Jest or Vitest, and reads the report that both can write.
const assert = require('node:assert/strict')
const fs = require('node:fs')
const {App, installFerretDom, fixture} = require('./app')

// What React, Node or a runner prints when all is not well. Jest's "failed to exit gracefully" is not
// here: it follows any exit that takes half a second, as on a busy machine.
const WARNING =
  /\bact\(|warning|console\.(warn|error)|^stderr \||open handle|did not exit|could not load/im

/** The name and status of each test in a report, sorted. */
const outcomes = (report) =>
  report.testResults
    .flatMap((file) => file.assertionResults)
    .map(({fullName, status}) => `${status}: ${fullName}`)
    .sort()

/** Requires a clean run in which every test passes, and returns the outcomes. */
function runTests(app, command) {
  fs.rmSync(app.path('report.json'), {force: true})
  const json = /\bvitest\b/.test(command) ? '--reporter=default --reporter=json' : '--json'
  // npx would take longer to start than some of the runs take.
  const direct = command.replace(/^npx /, 'node_modules/.bin/')
  const {output} = app.run(`${direct} ${json} --outputFile=report.json`)
  assert.doesNotMatch(output, WARNING)
  const results = outcomes(app.readJson('report.json'))
  assert.deepEqual(
    results.filter((result) => !result.startsWith('passed')),
    [],
  )
  return results
}

/** The tests in fixtures/react-app/tests, as they should end. */
const REACT_APP_OUTCOMES = [
  'passed: a failed query lists the roles, in an error of this realm',
  'passed: findBy follows fake timers',
  'passed: signs up through the form',
  "passed: the test and React Testing Library share the native engine's state",
]

/** Installs fixtures/react-app with other versions of its dependencies. `undefined` drops one. */
function reactAppWith(changes, env) {
  const app = new App({env}).copy(fixture('react-app'))
  const manifest = app.readJson('package.json')
  const locked = manifest.devDependencies
  if (Object.entries(changes).some(([name, version]) => version && version !== locked[name])) {
    fs.rmSync(app.path('package-lock.json'))
  }
  Object.assign(locked, changes)
  return installFerretDom(app.write({'package.json': manifest}))
}

module.exports = {REACT_APP_OUTCOMES, reactAppWith, runTests}
