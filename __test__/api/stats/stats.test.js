const assert = require('node:assert/strict')
const {test} = require('node:test')
const {inChildProcess} = require('../package/support')

const statsOf = (main) => inChildProcess(main, {env: {FERRET_DOM_STATS: '1'}}).stderr

function queryAPage(openWindow) {
  const dom = require('./dist')
  const {body} = openWindow(
    'jsdom26',
    '<style>@media print {a {display: none}}</style><a href="#">Home</a><input value="\x1b[2J">',
  ).document
  dom.getByRole(body, 'link', {name: 'Home'})
  dom.getByRole(body, 'link', {name: 'Home'})
  dom.getByDisplayValue(body, '\x1b[2J')
  dom.queryByText(body, () => dom.queryByTitle(body, 'Nested'))
}

test('at exit it prints the queries, and why the host was asked', () => {
  const stats = statsOf(queryAPage)
  assert.match(stats, /^ferret-dom stats: 4 queries in \d+\.\d ms\n {2}Slowest:\n/)
  assert.match(stats, /\d ms +2× {2}getByRole\('link', {name: 'Home'}\)\n/)
  assert.match(stats, /\d× {2}getComputedStyle: a rule that not every host applies/)
  assert.match(stats, / 1× {2}the live property \.value\n/)
  assert.ok(!stats.includes('\x1b'))
})

test('without the variable it prints nothing', () => {
  assert.equal(inChildProcess(queryAPage).stderr, '')
})

test('it ranks by a real clock while the global ones are fake', () => {
  const stats = statsOf((openWindow) => {
    const {body} = openWindow('jsdom26', '<p title="Note">Text</p>').document
    const {hrtime} = process
    globalThis.performance = {now: () => 0}
    Date.now = () => 0
    const dom = require('./dist')
    dom.getByText(body, 'Text')
    dom.getByTitle(body, () => {
      for (const start = hrtime.bigint(); hrtime.bigint() - start < 20_000_000n;);
      return true
    })
  })
  const [, milliseconds] = /([\d.]+) ms +1× {2}getByTitle/.exec(stats)
  assert.ok(Number(milliseconds) >= 20, stats)
  const times = [...stats.matchAll(/([\d.]+) ms +1×/g)].map(([, time]) => Number(time))
  assert.deepEqual(
    times,
    times.toSorted((a, b) => b - a),
  )
  assert.match(stats, /The host was never asked\./)
})

test('it counts the queries that upstream answered, by what was replaced', () => {
  const stats = statsOf((openWindow) => {
    const {body} = openWindow('jsdom26', '<hr>').document
    Object.defineProperty(body.firstChild, 'hidden', {value: true})
    require('./dist').queryByRole(body, 'separator')
  })
  assert.match(stats, /Upstream answered 1 time, because of:\n +1× {2}hidden of one HTMLHRElement/)
})
