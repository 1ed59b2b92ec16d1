// The statistics and verify mode under real runners, which end their workers in their own ways.
const assert = require('node:assert/strict')
const {before, test} = require('node:test')
const {App, installFerretDom, fixture} = require('../../install/support/app')

const RENDER = `document.body.innerHTML = '<style></style><h1>Title</h1>'`
const FILES = {
  'stats/plain.test.js': `import {screen} from '@testing-library/dom'
    test('two queries', () => {
      ${RENDER}
      screen.getByRole('heading')
      screen.getByText('Title')
    })`,
  'stats/timers.test.js': `import {screen} from '@testing-library/dom'
    test('one query under fake timers', () => {
      const timers = typeof vi === 'undefined' ? jest : vi
      timers.useFakeTimers()
      ${RENDER}
      screen.getByRole('heading')
      timers.useRealTimers()
    })`,
  'stats/late.test.js': `let dom
    beforeAll(() => void (dom = require('@testing-library/dom')))
    test('three queries, from a copy loaded in a hook', () => {
      ${RENDER}
      dom.screen.getByRole('heading')
      document.styleSheets[0].insertRule('h1 {display: none}', 0)
      expect(dom.screen.queryByRole('heading')).toBe(null)
      dom.screen.getByText('Title')
    })`,
  'stats.jest.js': `module.exports = {...require('./jest.config'), roots: ['stats']}`,
  'stats.vitest.mjs': `export default {test: {environment: 'jsdom', globals: true, dir: 'stats', testTimeout: 60000, hookTimeout: 60000}}`,
}

const app = new App().copy(fixture('react-app'))
before(() => installFerretDom(app).write(FILES))

const JEST = 'npx jest -c stats.jest.js'
const VITEST = 'npx vitest run -c stats.vitest.mjs'

for (const command of [
  `${JEST} --runInBand`,
  `${JEST} --maxWorkers=2 --no-cache`,
  `${VITEST} --pool=forks --maxWorkers=1`,
  `${VITEST} --pool=threads --maxWorkers=1`,
  `${VITEST} --no-isolate --maxWorkers=1`,
]) {
  test(`one report for each file: ${command}`, () => {
    const {output} = app.with({env: {FERRET_DOM_STATS: '1'}}).run(command)
    const reports = [
      ...output.matchAll(/ferret-dom stats for stats.(\w+)\S+: (\d+) quer\w+ in ([\d.]+) ms/g),
    ]
    const counts = reports.map(([, file, count]) => `${file} ${count}`).sort()
    assert.deepEqual(counts, ['late 3', 'plain 2', 'timers 1'], output)
    for (const [, , , time] of reports) assert.ok(Number(time) > 0, output)
  })
}

for (const [name, command] of Object.entries({
  jest: `${JEST} --runInBand`,
  vitest: `${VITEST} --maxWorkers=1`,
})) {
  test(`verify logs the test in which a style was stale: ${name}`, () => {
    app.with({env: {FERRET_DOM: 'verify', FERRET_DOM_VERIFY_LOG: `${name}.jsonl`}}).run(command)
    const {kind, file, test: title} = app.readJson(`${name}.jsonl`)
    assert.deepEqual(
      [kind, file, title],
      ['stale', 'stats/late.test.js', 'three queries, from a copy loaded in a hook'],
    )
  })
}
