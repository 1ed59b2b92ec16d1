const assert = require('node:assert/strict')
const {before, test} = require('node:test')
const {reactAppWith} = require('../../../install/support/runners')
const {RUNNERS, ordersOf, sameOrders, sameOutcomes} = require('./same-results')

const PROGRAMS = 2

let app
before(() => {
  app = reactAppWith({})
})

sameOutcomes('Jest', () => RUNNERS.jest(app, 'jsdom'))
sameOutcomes('Vitest', () => RUNNERS.vitest(app, 'jsdom'))
const realOrders = sameOrders('Jest', () => RUNNERS.jest(app, 'jsdom'), PROGRAMS)

const CLOCK = 'node_modules/@testing-library/dom/dist/idle.js'
for (const [fault, right, wrong] of [
  ['jumps during a request', 'work.finite + work.open > 0', 'work.open > 0'],
  ['jumps beside a worker without a reference', 'if (hasUnlistedWork()) return;', ''],
  ['jumps before a message is read', 'lastQuiet.events === work.events', 'true'],
  ['moves the timers and not the time', 'offset += milliseconds;', ''],
]) {
  test(`the programs catch a clock that ${fault}`, (t) => {
    const original = app.read(CLOCK)
    assert.ok(original.includes(right))
    t.after(() => app.write({[CLOCK]: original}))
    app.write({[CLOCK]: original.replace(right, wrong)})
    const orders = ordersOf(RUNNERS.jest(app, 'jsdom'), PROGRAMS, {options: {}})
    assert.notDeepEqual(orders, realOrders())
  })
}
