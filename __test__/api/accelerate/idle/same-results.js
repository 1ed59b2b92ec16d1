// What has to hold with idle time skipped, in every runner.
const assert = require('node:assert/strict')
const path = require('node:path')
const {test} = require('node:test')
const jestSupport = require('../jest/support')
const vitestSupport = require('../vitest/support')

const FIXTURES = path.join(__dirname, 'fixtures')

const SLOW_PLUGIN = `{name: 'slow', async transform(_, id) {
  if (id.endsWith('slow.js')) await new Promise((resolve) => setTimeout(resolve, 300))
}}`

let count = 0

/** Each gives a folder, and a function that runs some of its files. */
const RUNNERS = {
  jest(app, testEnvironment) {
    const config = {testEnvironment, testPathIgnorePatterns: ['import']}
    const folder = jestSupport.project(app, `idle-${++count}`, config).copy(FIXTURES)
    return [folder, (flags, how) => jestSupport.jest(folder, {flags, node: '', ...how})]
  },
  vitest(app, environment, more = '') {
    const config = `{plugins: [...plugins, ${SLOW_PLUGIN}], test: {globals: true, environment: '${environment}'}}`
    const folder = vitestSupport.project(app, 'idle', config).copy(FIXTURES)
    folder.write({'slow.js': "export default 'loaded'"})
    return [
      folder,
      (flags, how) => vitestSupport.vitest(folder, {flags: `${flags} ${more}`, ...how}),
    ]
  },
}

const ON = {options: {}, env: {SKIPS: '1', FERRET_DOM_STATS: '1'}}

const outcomes = ({report}) =>
  report.testResults
    .flatMap((file) => file.assertionResults)
    .sort((a, b) => a.title.localeCompare(b.title))

function sameOutcomes(name, open) {
  test(`${name}: clocks, handles, spies and failures are as in real time`, () => {
    const [, run] = open()
    const files = 'clock.spec failing.spec opted-out.spec import.spec'
    const [real, skipped] = [
      run(files, {options: {idle: false}, env: {FERRET_DOM_STATS: '1'}}),
      run(files, ON),
    ]
    // The time limits are scaled.
    const summary = (it) =>
      outcomes(it).map(({title, status, failureMessages}) => [
        title,
        status,
        failureMessages[0]
          ?.split(/^\s+at /m)[0]
          .replace(/\b1000000 ?ms/, '100 ms')
          .replace('100ms', '100 ms'),
      ])
    assert.deepEqual(summary(skipped), summary(real))
    const failed = outcomes(skipped).filter(({status}) => status !== 'passed')
    assert.deepEqual(
      failed.map(({title}) => title),
      ['a wait runs out', 'runs past its limit'],
      skipped.output,
    )
    assert.match(skipped.output, /ferret-dom skipped \d{8,} ms of idle time in clock\.spec\.js/)
    assert.doesNotMatch(skipped.output, /idle time in opted-out/)
    assert.doesNotMatch(real.output, /idle time/)
    // The runner reports the time that a file really took, and not the hours that it skipped.
    for (const {startTime, endTime} of skipped.report.testResults)
      assert.ok(endTime - startTime < 3_600_000)
  })
}

function ordersOf([folder, run], programs, how) {
  const {report, output} = run('programs.spec', {...how, env: {PROGRAMS: String(programs)}})
  assert.ok(report.success, output)
  return folder.readJson('orders.json')
}

/** Returns a function that gives the orders of events in real time. */
function sameOrders(name, open, programs) {
  let real
  test(`${name}: random programs have the same order of events`, () => {
    const project = open()
    real = ordersOf(project, programs, {})
    assert.ok(
      real.every(({isOnTime}) => isOnTime),
      'The machine is too busy.',
    )
    assert.deepEqual(ordersOf(project, programs, {options: {}}), real)
  })
  return () => real
}

module.exports = {RUNNERS, ordersOf, sameOrders, sameOutcomes}
