// A test's spies must not see our internal calls, and its mocks must not break them.
const assert = require('node:assert/strict')
const {mock, test} = require('node:test')
const {describeEachHost} = require('../../harness/each-host')
const {onBoth, override} = require('./support')

const PAGE =
  '<style>.gone {display: none}</style><button id="save">Save</button><a href="#" class="gone">Old</a>'

function ask({dom, body}) {
  const {id} = dom.getByRole(body, 'button', {name: 'Save'})
  return [id, dom.queryByRole(body, 'link'), dom.getByText(body, 'Save').id]
}
const ANSWERS = ['save', null, 'save']

function sideEffectTests(host) {
  test("the test of a download link keeps its createElement's one result", async () => {
    const {result, replaced} = await onBoth(host, PAGE, (page) => {
      const {document} = page.window
      const link = {}
      const spy = mock.method(document, 'createElement')
      spy.mock.mockImplementationOnce(() => link)
      return [ask(page), document.createElement('a') === link, spy.mock.callCount()]
    })
    assert.deepEqual([result, replaced], [[ANSWERS, true, 1], []])
  })

  for (const path of [
    'Node.appendChild',
    'Element.setAttribute',
    'Element.remove',
    'MutationObserver.observe',
  ]) {
    test(`a spy on ${path} sees nothing`, async () => {
      const [owner, name] = path.split('.')
      const {result} = await onBoth(host, PAGE, (page) => {
        const spy = mock.method(page.window[owner].prototype, name)
        const answers = ask(page)
        spy.mock.restore()
        return [answers, spy.mock.callCount()]
      })
      assert.deepEqual(result, [ANSWERS, 0])
    })
  }

  test("a spy on the window's timers sees no delivery of records", async () => {
    const {result} = await onBoth(host, PAGE, (page) => {
      ask(page)
      const spies = ['setTimeout', 'queueMicrotask'].map((name) => mock.method(page.window, name))
      page.body.append('More')
      return spies.map((spy) => (spy.mock.restore(), spy.mock.callCount()))
    })
    assert.deepEqual(result, [0, 0])
  })

  test('the engine answers while JSON is mocked', async () => {
    const {result, replaced} = await onBoth(host, PAGE, (page) => {
      const parse = mock.method(JSON, 'parse', () => ({theme: 'dark'}))
      try {
        ask(page)
        page.$('a').remove()
        return [ask(page), parse.mock.callCount()]
      } finally {
        parse.mock.restore()
      }
    })
    assert.deepEqual([result, replaced], [[ANSWERS, 0], []])
  })

  for (const [name, value] of [
    ['adoptedStyleSheets', [{}]],
    ['styleSheets', []],
    ['styleSheets', undefined],
  ]) {
    test(`a stand-in of ${JSON.stringify(value)} for ${name} gives upstream's outcome`, () =>
      onBoth(host, PAGE, (page) => {
        override(page.window.document, name, {value})
        try {
          return page.dom.queryAllByRole(page.body, 'link').length
        } catch ({message}) {
          return message
        }
      }))
  }

  test('a query and a wait work with a stubbed process', async () => {
    const {result} = await onBoth(host, PAGE, ({dom, body}) => {
      const restore = override(globalThis, 'process', {value: {}})
      try {
        assert.throws(() => dom.getByText(body, 'Absent'), {name: 'TestingLibraryElementError'})
        return dom.findByRole(body, 'button').then(({id}) => id)
      } finally {
        restore()
      }
    })
    assert.equal(result, 'save')
  })

  test('another user agent changes nothing', async () => {
    const {replaced} = await onBoth(host, PAGE, (page) => {
      const userAgent = mock.fn(() => 'iPhone')
      override(page.window.navigator, 'userAgent', {get: userAgent})
      return [ask(page), userAgent.mock.callCount()]
    })
    assert.deepEqual(replaced, [])
  })

  // Keep this last: the windows of happy-dom share their prototypes, which stay frozen.
  test('edits are seen with a frozen Element.prototype', async () => {
    const {result} = await onBoth(host, PAGE, (page) => {
      Object.freeze(page.window.Element.prototype)
      const answers = ask(page)
      page.$('a').className = ''
      return [answers, page.dom.getByRole(page.body, 'link').textContent]
    })
    assert.deepEqual(result, [ANSWERS, 'Old'])
  })
}

describeEachHost(sideEffectTests, ['jsdom20', 'jsdom26', 'jsdom31', 'happy-dom', 'happy-dom20'])
