const assert = require('node:assert/strict')
const {test} = require('node:test')
const {withCompatibleSemantics, ferret, hosts, ids, onEachHost, testedHosts} = require('./support')

function attach(host, html, mode = 'open') {
  const root = host.attachShadow({mode})
  root.innerHTML = html
  return root
}

const buttons = (container, options) => ids(ferret.queryAllByRole(container, 'button', options))

test('every kind of query looks into open shadow roots, and not by default', () => {
  onEachHost('<div></div>', (body) => {
    const root = attach(
      body.firstChild,
      `<label for="a">Town</label><input id="a" value="Oslo" placeholder="Where" title="Place"
        data-testid="town"><img id="b" alt="Map"><p id="c">Text</p>`,
    )
    const queries = [
      ['Role', 'textbox', 'a'],
      ['LabelText', 'Town', 'a'],
      ['DisplayValue', 'Oslo', 'a'],
      ['PlaceholderText', 'Where', 'a'],
      ['Title', 'Place', 'a'],
      ['TestId', 'town', 'a'],
      ['AltText', 'Map', 'b'],
      ['Text', 'Text', 'c'],
    ]
    for (const [kind, matcher, id] of queries) {
      const query = (container) => ids(ferret[`queryAllBy${kind}`](container, matcher))
      assert.deepEqual([query(body), query(root)], [id, id], kind)
      withCompatibleSemantics(() => assert.deepEqual([query(body), query(root)], ['', id], kind))
    }
  })
})

test('a closed root stays closed', () => {
  onEachHost('<div></div>', (body) => {
    const root = attach(body.firstChild, '<button id="a"></button>', 'closed')
    assert.deepEqual([buttons(root), buttons(body)], ['a', ''])
  })
})

test('results come in the order of rendering, without what has no slot', () => {
  const html = `<div><button id="a" slot="end"></button><button id="b"></button>
    <button id="c" slot="none"></button></div>`
  onEachHost(html, (body) => {
    attach(body.firstChild, '<slot></slot><button id="d"></button><slot name="end"></slot>')
    assert.equal(buttons(body), 'b d a')
    assert.equal(buttons(body, {hidden: true}), 'b d a c')
  })
})

test('names go through slots, and ids stay in their own tree', () => {
  onEachHost('<div>Save</div><div></div><p id="x">Outer</p>', (body) => {
    attach(body.children[0], '<button id="a"><slot>Fallback</slot> all</button>')
    attach(body.children[1], '<button id="b" aria-labelledby="x"><slot>Fallback</slot></button>')
    assert.equal(buttons(body, {name: 'Save all'}), 'a')
    assert.equal(buttons(body, {name: 'Fallback'}), 'b')
  })
})

test('hiddenness passes through hosts and slots', () => {
  onEachHost('<div hidden></div><div><button></button></div>', (body) => {
    const root = attach(body.firstChild, '<button></button>')
    attach(body.lastChild, '<p inert><slot></slot></p>')
    assert.equal(ferret.isInaccessible(root.firstChild), true)
    assert.equal(ferret.queryByRole(body, 'button'), null)
  })
})

test('edits inside, later roots, and hosts that leave and return are all seen', () => {
  onEachHost('<div></div>', (body) => {
    const host = body.firstChild
    assert.equal(buttons(body), '')
    const outer = attach(host, '<p></p><button id="a"></button>')
    assert.equal(buttons(body), 'a')
    const inner = attach(outer.firstChild, '<button id="b"></button>')
    assert.equal(buttons(body), 'b a')
    inner.firstChild.hidden = true
    assert.equal(buttons(body), 'a')
    host.remove()
    assert.equal(buttons(body), '')
    inner.innerHTML = '<button id="c"></button>'
    assert.equal(buttons(inner), 'c')
    body.append(host)
    assert.equal(buttons(body), 'c a')
    inner.firstChild.remove()
    assert.equal(buttons(body), 'a')
  })
})

test('a root is still watched after many others have come and gone', () => {
  onEachHost('<div></div><div></div>', (body) => {
    const root = attach(body.firstChild, '<button id="a"></button>')
    for (let round = 0; round < 40; round++) {
      body.lastChild.innerHTML = '<p></p>'
      attach(body.lastChild.firstChild, `<button id="n${round}"></button>`)
      root.firstChild.hidden = round % 2 === 0
      assert.equal(buttons(body), round % 2 === 0 ? `n${round}` : `a n${round}`)
    }
  })
})

test('a document that was queried by default first', async () => {
  for (const host of testedHosts) {
    const window = hosts.openWindow(host, '<div></div>')
    const {body} = window.document
    const root = attach(body.firstChild, '<button id="a"></button>')
    withCompatibleSemantics(() => assert.deepEqual([buttons(body), buttons(root)], ['', 'a']))
    assert.equal(buttons(body), 'a', host)
    await hosts.closeWindow(window)
  }
})
