// A browser names a row from its content only in a grid. Queries and snapshots do so everywhere.
const assert = require('node:assert/strict')
const {test} = require('node:test')
const {withCompatibleSemantics, ferret, ids, onEachHost, target} = require('./support')

const table = (attributes = '', role = 'table') => `
  <table role="${role}">
    <tr id="it" ${attributes}><th>Ada</th><td><button>Edit</button></td></tr>
    <tr id="other"><th>Bo</th><td><button>Edit</button></td></tr>
  </table>`
const ROW = '<div id="it" role="row"><p role="cell">Ada</p></div>'

const name = (html, expected) =>
  onEachHost(html, (body) => assert.equal(ferret.computeAccessibleName(target(body)), expected))
const rowsIn = (body) => (name) => ids(ferret.queryAllByRole(body, 'row', {name}))

test('content names a row only in a grid', () => {
  name(table(), '')
  name(table('tabindex="0"'), '')
  name(`<div role="table">${ROW}</div>`, '')
  name(`<div role="grid"><div role="row"><div role="gridcell">${table()}</div></div></div>`, '')
  name(table('', 'grid'), 'Ada Edit')
  name(`<div role="treegrid"><div><div role="rowgroup">${ROW}</div></div></div>`, 'Ada')
  name(`<div role="grid" aria-owns="it"></div>${ROW}`, 'Ada')
  withCompatibleSemantics(() => name(table(), 'Ada Edit'))
})

test('the other sources of a name apply to any row', () => {
  name(table('aria-label="First"'), 'First')
  name(table('title="First"'), 'First')
  name(table('aria-labelledby="it"'), 'Ada Edit')
  name(table('title="First" hidden'), '')
  name(`<a id="it" href="/"><table><tr><td>Ada</td></tr></table></a>`, 'Ada')
})

test('a query finds a row by its content, and by its name', () => {
  onEachHost(table(), (body) => {
    const rows = rowsIn(body)
    assert.equal(rows('Ada Edit'), 'it')
    assert.equal(rows(/Bo/), 'other')
    assert.equal(rows(''), 'it other')
    assert.equal(
      rows((text) => text !== 'Ada Edit'),
      'other',
    )
  })
  onEachHost(table('title="First"'), (body) => {
    assert.deepEqual(['Ada Edit', 'First', /First/, /i/, ''].map(rowsIn(body)), [
      'it',
      'it',
      'it',
      'it other',
      'other',
    ])
  })
  onEachHost(table('aria-label="First"'), (body) => assert.equal(rowsIn(body)(/Ada/), ''))
})

test('snapshots and suggestions call a row by its content', () => {
  onEachHost(table('title="First"'), (body) => {
    assert.match(ferret.ariaSnapshot(target(body)), /^- row "Ada Edit":\n/)
    assert.match(`${ferret.getSuggestedQuery(target(body))}`, /name: \/ada edit\/i/)
    assert.throws(
      () => ferret.getByRole(body, 'button'),
      /within\(getByRole\('row', \{name: 'Bo Edit'\}\)\)/,
    )
  })
})
