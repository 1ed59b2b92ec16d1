// The polyfills beside the engine, upstream and the libraries that read styles.
const assert = require('node:assert/strict')
const {test} = require('node:test')
const upstream = require('upstream-dom')
const hosts = require('../../harness')
const {getComputedStyleAsLibrary} = require('../../harness/as-library')
const {describeEachHost} = require('../../harness/each-host')
const {core, dom, fallbackReasonsDuring, open} = require('../edge-cases/support')
const {importPolyfills, userEvent} = require('./support')

const {toBeVisible} = hosts.require('@testing-library/jest-dom/matchers')

const PAGE = `<button popovertarget=p>Tools</button>
  <div id=p class=menu popover><button class=item>Export <b>all</b></button></div>
  <dialog><button class=item>Remove</button></dialog><button>Help</button>`

const fallbacks = []
core.addFallbackListener((what) => fallbacks.push(what))

const $ = (selector) => document.querySelector(selector)
const isVisible = (element) => toBeVisible.call({utils: {matcherHint() {}}}, element).pass
const buttons = (library) =>
  library.queryAllByRole(document.body, 'button').map((it) => it.textContent)

function importSetup() {
  delete require.cache[require.resolve('../../../dist/setup')]
  require('../../../dist/setup')
}

const IMPORTS = {
  alone: [importPolyfills],
  'before the setup file': [importPolyfills, importSetup],
  'after the setup file': [importSetup, importPolyfills],
}

const SHEETS = [
  '.menu {display: flex}',
  '.menu {display: none} .menu:popover-open {display: flex}',
  '.menu:popover-open {display: flex} .menu {display: none}',
  '.menu {display: grid !important} .menu:not(:popover-open) {display: none !important}',
  '.menu {visibility: hidden} :popover-open {visibility: visible}',
  '.menu:not(:popover-open) {display: block; visibility: hidden}',
  '.item {display: none} :popover-open .item, :modal .item {display: block}',
  ':popover-open b, :modal + button {display: none}',
  ':popover-open ~ button {visibility: hidden}',
  'button:not(:modal *) {display: none}',
  '@media screen {.menu:popover-open {display: none}}',
  '@media (min-width: 1px) {.menu {display: block} :modal {display: none}}',
  '@layer base {.menu {display: none} .menu:popover-open {display: flex}}',
]

describeEachHost((host) => {
  for (const [order, imports] of Object.entries(IMPORTS)) {
    test(`only what is open is found and visible, with the polyfills ${order}`, async () => {
      const window = open(host, PAGE)
      for (const load of imports) load()
      fallbacks.length = 0
      const seen = () => [
        buttons(dom),
        isVisible($('#p')),
        getComputedStyleAsLibrary(window, $('#p')).display,
      ]
      assert.deepEqual(seen(), [['Tools', 'Help'], false, 'none'])
      await userEvent.setup({document}).click($('button'))
      assert.deepEqual(seen(), [['Tools', 'Export all', 'Help'], true, 'block'])
      $('dialog').showModal()
      assert.deepEqual(seen(), [['Tools', 'Remove', 'Help'], false, 'none'])
      assert.deepEqual(fallbacks, [])
    })
  }

  test('the engine goes on computing styles', () => {
    open(host, '<style>p {display: none}</style><button>One</button><p><button>Two</button></p>')
    importPolyfills()
    assert.deepEqual(
      fallbackReasonsDuring(() => assert.deepEqual(buttons(dom), ['One'])),
      [],
    )
  })

  for (const css of SHEETS) {
    test(`queries agree with upstream under ${css}`, () => {
      open(host, `<style>${css}</style>${PAGE}`)
      importPolyfills()
      const answers = (library) => [
        buttons(library),
        library.queryAllByRole(document.body, 'button', {name: 'Export all'}).length,
        library.queryAllByText(document.body, /./, {selector: ':popover-open *, :modal *'}).length,
      ]
      const steps = [
        () => {},
        () => $('#p').showPopover(),
        () => $('dialog').showModal(),
        () => $('dialog').close(),
      ]
      for (const step of steps) {
        step()
        assert.deepEqual(answers(dom), answers(upstream), `after ${step}`)
      }
    })
  }

  test("a test's own getComputedStyle is still honoured", () => {
    const window = open(host, PAGE)
    const original = window.getComputedStyle.bind(window)
    const hidden = {display: 'none', getPropertyValue: () => 'none'}
    window.getComputedStyle = (element) =>
      element.textContent === 'Help' ? hidden : original(element)
    importPolyfills()
    assert.deepEqual(buttons(dom), ['Tools'])
  })

  test('browser semantics follow what the user opens and closes', async (t) => {
    open(host, `${PAGE}<div popover><button>Closed</button></div>`)
    importPolyfills()
    dom.configure({semantics: 'browser'})
    t.after(() => dom.configure({semantics: 'compatible'}))
    const user = userEvent.setup({document})
    await user.click($('button'))
    assert.deepEqual(buttons(dom), ['Tools', 'Export all', 'Help'])
    $('dialog').showModal()
    assert.deepEqual(buttons(dom), ['Remove'])
    await user.keyboard('{Escape}')
    assert.deepEqual(buttons(dom), ['Tools', 'Help'])
  })
})
