const assert = require('node:assert/strict')
const {test} = require('node:test')
const {hostsToTest} = require('../../harness/each-host')
const {dom, logged, open, overlook, injectFault} = require('./support')

const DIFFERENCE = {name: 'FerretDomVerifyError'}
const PAGE = `
  <style>.bar {display: flex} .wide {width: 100%} .bar .old {opacity: 0.5} p {display: block}</style>
  <header class="wide"><h1>Shop</h1><button>Menu</button></header>
  <main id="main"><p>Two items</p>
    <div class="bar wide"><span><button class="old" type="button">Pay</button></span></div>
  </main>`

function errorOf(run) {
  try {
    run()
  } catch (error) {
    return error
  }
  assert.fail('It did not throw.')
}

for (const host of hostsToTest()) {
  test(`a difference throws, with the call, both answers and the smallest page (${host})`, () => {
    const body = open(host, PAGE)
    const before = body.ownerDocument.documentElement.outerHTML
    overlook(
      (element) => element.ownerDocument.defaultView.getComputedStyle(element).opacity === '0.5',
    )

    const error = errorOf(() => dom.queryAllByRole(body, 'button', {name: /pay/i}))

    assert.equal(error.name, 'FerretDomVerifyError')
    assert.equal(
      error.message.replace(/0\.5;\s*/, '0.5; '),
      `ferret-dom and upstream disagree on queryAllByRole('button', {name: /pay/i})

  ferret-dom found no elements
  upstream found 1 element
    <button class="old" type="button">Pay</button>

The difference also shows on this page:
  HTML:
    <div class="bar wide"><button class="old">Pay</button></div>
  CSS:
    .bar .old ${/^jsdom(16|20|26)/.test(host) ? '{' : '{ '}opacity: 0.5; }`,
    )
    assert.equal(body.ownerDocument.documentElement.outerHTML, before)
    assert.deepEqual(
      logged().map(({kind, confirmed}) => [kind, confirmed]),
      [['difference', true]],
    )
  })
}

test('the page shows live state, and marks a container other than the body', () => {
  const body = open('jsdom26', '<p>Terms</p><form><input type="checkbox" name="agree"></form>')
  body.querySelector('input').checked = true
  overlook((element) => element.checked)
  const {message} = errorOf(() => dom.queryByRole(body.querySelector('form'), 'checkbox'))
  assert.match(
    message,
    /\n {4}<form data-ferret-dom-target=""><input type="checkbox" checked=""><\/form>$/,
  )
})

test('an edit that the engine missed is a difference, though no copy shows it', () => {
  const body = open('jsdom26', '<p>Other</p><div><button>Save</button></div>')
  dom.getByRole(body, 'button')
  const text = body.querySelector('button').firstChild
  // Goes around the public API, so that no observer hears of it.
  text[Object.getOwnPropertySymbols(text)[0]]._data = 'Saved'

  const {message} = errorOf(() => dom.queryByText(body, 'Saved'))
  assert.match(
    message,
    /does not show on a copy.*\n {2}HTML:\n {4}<div><button>Saved<\/button><\/div>$/,
  )
})

test('the order of the elements counts', () => {
  const body = open('jsdom26', PAGE)
  injectFault((run) => run().reverse())
  assert.throws(() => dom.getAllByRole(body, 'button'), DIFFERENCE)
})

function injectWordingFault() {
  injectFault((run) => {
    try {
      return run()
    } catch (error) {
      throw Object.assign(error, {message: error.message.replace('Name "Pay"', 'Name "Paid"')})
    }
  })
}

test('so does the text of an error, and the lines that differ are shown', () => {
  const body = open('jsdom26', PAGE)
  injectWordingFault()
  const {name, message} = errorOf(() => dom.getByRole(body, 'link'))
  assert.equal(name, 'FerretDomVerifyError')
  assert.match(
    message,
    /ferret-dom threw TestingLibraryElementError: Unable[^]*"Paid"[^]*upstream threw[^]*"Pay"/,
  )
})

test('with explain on, the text of an error is meant to differ', () => {
  const body = open('jsdom26', PAGE)
  dom.configure({explain: true})
  injectWordingFault()
  assert.throws(() => dom.getByRole(body, 'link'), {name: 'TestingLibraryElementError'})
})

test('browser semantics are not compared', () => {
  const body = open('jsdom26', PAGE)
  dom.configure({semantics: 'browser'})
  overlook(() => true)
  assert.deepEqual(dom.queryAllByText(body, 'Pay'), [])
})

test('a retry that would succeed does not swallow a difference', async () => {
  const body = open('jsdom26', PAGE)
  const failOnce = () => injectFault(() => void injectFault(undefined))
  failOnce()
  await assert.rejects(dom.findByText(body, 'Pay'), DIFFERENCE)
  failOnce()
  await assert.rejects(
    dom.waitFor(async () => {
      await null
      dom.getByText(body, 'Pay')
    }),
    DIFFERENCE,
  )
})

test('a difference that the test catches is still in the log', () => {
  const body = open('jsdom26', PAGE)
  overlook(() => true)
  assert.throws(() => dom.getByText(body, 'Pay'))
  assert.deepEqual(
    logged().map(({kind, call}) => [kind, call]),
    [['difference', "getByText('Pay')"]],
  )
})

test("the page's control characters do not reach the terminal", () => {
  const body = open('jsdom26', '<button>\x1b[2JPay</button>')
  overlook(() => true)
  const {message} = errorOf(() => dom.queryByText(body, '\x1b[2JPay'))
  assert.ok(!message.includes('\x1b'))
  assert.match(message, /<button>\\x1b\[2JPay/)
})

test('a page that cannot be copied does not hide the difference', () => {
  const body = open('jsdom26', PAGE)
  body.ownerDocument.createElement = () => assert.fail('mocked')
  injectFault(() => null)
  assert.throws(() => dom.queryByText(body, 'Pay'), {
    ...DIFFERENCE,
    message: /not be copied.*mocked/,
  })
})
