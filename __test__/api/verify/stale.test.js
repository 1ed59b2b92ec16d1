const assert = require('node:assert/strict')
const {test} = require('node:test')
const {inChildProcess} = require('../package/support')
const {dom, logged, open} = require('./support')

const insertRule = () =>
  document.querySelector('style').sheet.insertRule('.menu {display: none}', 1)
const check = () => (document.querySelector('input').checked = true)
const focus = () => document.querySelector('input').focus()

/** Edits after which these hosts go on giving the old computed style. */
const STALE_AFTER = [
  ['jsdom26', insertRule],
  ['jsdom26', check],
  ['jsdom29', check],
  ['happy-dom', insertRule],
  ['happy-dom', focus],
]

for (const [host, edit] of STALE_AFTER) {
  test(`a stale style is logged as that, and fails nothing (${host}, ${edit.name})`, () => {
    const body = open(
      host,
      `<style>:checked + .menu, input:focus + .menu {display: none}</style>
      <input type="checkbox"><button class="menu">Menu</button>`,
    )
    assert.equal(dom.queryAllByRole(body, 'button').length, 1)
    edit()
    assert.deepEqual(dom.queryAllByRole(body, 'button'), [])
    assert.deepEqual(
      logged().map(({kind}) => kind),
      ['stale'],
    )
  })
}

test("so are jsdom's labels of a control that has moved to another tree", () => {
  const body = open('jsdom26', '<div><label>Name <input></label></div>')
  const [box, input] = body.querySelectorAll('div, input')
  assert.equal(dom.getByLabelText(body, 'Name'), input)
  box.remove()
  assert.equal(dom.getByLabelText(box, 'Name'), input)
  assert.deepEqual(
    logged().map(({kind}) => kind),
    ['stale'],
  )
  assert.ok(!Object.hasOwn(input, 'labels'))
})

test('it is reported on stderr, and a log that cannot be written is too', () => {
  const env = {FERRET_DOM: 'verify', FERRET_DOM_VERIFY_LOG: __dirname}
  const {result, stderr} = inChildProcess(
    (openWindow) => {
      const {queryAllByRole} = require('./dist')
      const {body, styleSheets} = openWindow('jsdom26', '<style></style><hr>').document
      queryAllByRole(body, 'separator')
      styleSheets[0].insertRule('hr {display: none}', 0)
      return queryAllByRole(body, 'separator').length
    },
    {env},
  )
  assert.equal(result, 0)
  assert.match(stderr, /cache was stale for queryAllByRole\('separator'\)/)
  assert.match(stderr, /cannot write to FERRET_DOM_VERIFY_LOG: EISDIR/)
})

test('answers that change from run to run are a difference, and no stale cache', () => {
  const body = open('jsdom26', '<button>Save</button>')
  const {getComputedStyle} = window
  let calls = 0
  // Hides the button from every second query.
  window.getComputedStyle = (element) => {
    const isHidden = element.localName === 'html' && calls++ % 2 === 1
    return isHidden ? {display: 'none'} : getComputedStyle(element)
  }
  assert.throws(() => dom.queryAllByRole(body, 'button'), {name: 'FerretDomVerifyError'})
  assert.deepEqual(
    logged().filter(({kind}) => kind === 'stale'),
    [],
  )
})
