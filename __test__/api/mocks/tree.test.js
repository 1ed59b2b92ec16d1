// Tests and libraries that replace a node's getters and methods.
const assert = require('node:assert/strict')
const {mock, test} = require('node:test')
const hosts = require('../../harness')
const {describeEachHost} = require('../../harness/each-host')
const {idsOf, inWindow, onBoth, override, subject} = require('./support')

const PAGE = `<div id="box"><button id="save">Save</button></div>
  <input id="field" aria-labelledby="label"><span id="label">Name</span>`

/** Hides its real children from all but selectors, as Stencil's components do. */
function defineScopedInput({customElements, HTMLElement}) {
  class Scoped extends HTMLElement {
    get firstChild() {
      return null
    }
    get childNodes() {
      return []
    }
  }
  customElements.define('x-input', Scoped)
}

function treeTests(host) {
  for (const isLate of [false, true]) {
    const when = isLate ? 'after' : 'before'
    const stubbing = (stub, ask) =>
      onBoth(host, PAGE, (page) => {
        if (isLate) page.dom.getByRole(page.body, 'button', {name: 'Save'})
        stub(page)
        return ask(page)
      })
    const buttons = ({dom, body}) => idsOf(dom.queryAllByRole(body, 'button', {name: 'Save'}))

    for (const [id, name] of [
      ['#box', 'firstChild'],
      ['#save', 'nextSibling'],
      ['#box', 'previousSibling'],
    ]) {
      test(`a stub of ${name} ${when} the first query hides nothing`, async () => {
        const {result} = await stubbing(({$}) => override($(id), name, {get: () => null}), buttons)
        assert.deepEqual(result, ['save'])
      })
    }

    test(`a stub of hidden ${when} the first query hides what is inside`, async () => {
      const {result, replaced} = await stubbing(
        ({$}) => override($('#box'), 'hidden', {value: true}),
        buttons,
      )
      assert.deepEqual([result, replaced], [[], ['hidden of one HTMLDivElement']])
    })

    test(`a stub of textContent ${when} the first query is the text`, async () => {
      const {result} = await stubbing(
        ({$}) => {
          override($('#label'), 'textContent', {value: 'Stubbed'})
          override($('#save').firstChild, 'textContent', {value: 'Stubbed'})
        },
        ({dom, body}) =>
          idsOf([dom.getByLabelText(body, 'Stubbed'), dom.getByText(body, 'Stubbed')]),
      )
      assert.deepEqual(result, ['field', 'save'])
    })
  }

  test('what getAttribute said while it was mocked is forgotten', async () => {
    const {result, replaced} = await onBoth(host, PAGE, ({dom, window, body}) => {
      const spy = mock.method(window.Element.prototype, 'getAttribute', () => 'mocked')
      const during = dom.queryAllByLabelText(body, 'Name').length
      spy.mock.restore()
      return [during, dom.getByLabelText(body, 'Name').id]
    })
    assert.deepEqual([result, replaced], [[0, 'field'], ['Element.getAttribute']])
  })

  test('so it is under browser semantics, where upstream cannot answer', () =>
    inWindow(host, PAGE, (window) => {
      const dom = subject.loadFreshCopy()
      const field = window.document.getElementById('field')
      const spy = mock.method(window.Element.prototype, 'getAttribute', () => 'mocked')
      dom.computeAccessibleName(field)
      spy.mock.restore()
      assert.equal(dom.computeAccessibleName(field), 'Name')
    }))

  test('a component with getters of its own is read as upstream reads it', async () => {
    const {result, replaced} = await onBoth(host, PAGE, ({dom, window, body, $}) => {
      defineScopedInput(window)
      const input = body.appendChild(window.document.createElement('x-input'))
      input.innerHTML = 'Bare<label>Email <input id="email"></label>'
      const outside = dom.getByText($('#box'), 'Save').id
      return [outside, dom.getByLabelText(body, 'Email').id, dom.queryByText(body, 'Bare')]
    })
    assert.deepEqual(result, ['save', 'email', null])
    assert.deepEqual(replaced, ['Scoped.childNodes', 'Scoped.childNodes'])
  })

  test('a shadow root that is given `matches` has a text of its own', async () => {
    const {result} = await onBoth(host, PAGE, ({dom, window, $}) => {
      const root = $('#label').attachShadow({mode: 'open'})
      root.append('Bare')
      const restore = override(window.ShadowRoot.prototype, 'matches', {value: (it) => it === '*'})
      const found = dom.queryAllByText(root, 'Bare')
      restore()
      return found.map((node) => node === root)
    })
    assert.deepEqual(result, [true])
  })

  test('the engine still answers beside the stubs that tests and libraries usually make', async () => {
    const {replaced} = await onBoth(host, PAGE, ({dom, window, body, $}) => {
      override($('#save'), 'getBoundingClientRect', {value: mock.fn()})
      override($('#field'), 'value', {get: () => 'typed'})
      override(window.document, 'adoptedStyleSheets', {value: []})
      if (hosts.isHappyDom(host) || host === 'jsdom31') delete window.document.adoptedStyleSheets
      return idsOf([dom.getByRole(body, 'button'), dom.getByDisplayValue(body, 'typed')])
    })
    assert.deepEqual(replaced, [])
  })

  test('a matcher is called once for each text, although upstream answers', async () => {
    const {result} = await onBoth(host, PAGE, ({dom, body, $}) => {
      override($('#box'), 'hidden', {value: true})
      const name = mock.fn(() => true)
      return [dom.queryAllByRole(body, 'button', {name}).length, name.mock.callCount()]
    })
    assert.deepEqual(result, [0, 1])
  })
}

describeEachHost(treeTests, ['jsdom16', 'jsdom26', 'jsdom31', 'happy-dom', 'happy-dom17'])

test('a CDATA section is read where upstream reads it, and is text to a browser', async () => {
  const xml =
    '<div xmlns="http://www.w3.org/1999/xhtml"><input id="field" aria-labelledby="a"/>' +
    '<p id="a">A<![CDATA[ & B]]></p></div>'
  const parse = (window) =>
    new window.DOMParser().parseFromString(xml, 'application/xhtml+xml').documentElement
  const {result} = await onBoth('jsdom26', '', ({dom, window}) =>
    idsOf([dom.getByLabelText(parse(window), 'A & B'), dom.getByText(parse(window), 'A')]),
  )
  assert.deepEqual(result, ['field', 'a'])
  await inWindow('jsdom26', '', (window) => {
    subject.configure({semantics: 'browser'})
    try {
      assert.equal(subject.getByText(parse(window), 'A & B').id, 'a')
    } finally {
      subject.configure({semantics: undefined})
    }
  })
})
