// What changes with no mutation record: modals, popovers, internals, references and the pointer.
const assert = require('node:assert/strict')
const {test} = require('node:test')
const {trackPlatformState} = require('../../../dist/core')
const {ferret, hosts, ids, testedHosts, withCompatibleSemantics} = require('./support')

const {userEvent} = hosts.require('@testing-library/user-event')

/** A test that gets a new window of each host, after `prepare` has had it. */
function testOnHosts(title, html, check, {prepare = hosts.addPolyfills, names = testedHosts} = {}) {
  for (const host of names.filter((name) => testedHosts.includes(name))) {
    test(`${title}, on ${host}`, async () => {
      const window = hosts.openWindow(host, html)
      prepare(window)
      const {document} = window
      const $ = (id) => document.getElementById(id)
      const find = (role, options) => ids(ferret.queryAllByRole(document.body, role, options))
      await check({window, body: document.body, $, find})
      await hosts.closeWindow(window)
    })
  }
}

const DIALOGS = `<main id="main" inert><button id="a"></button>
  <dialog id="one"><button id="b"></button></dialog></main>
  <dialog id="two"><button id="c"></button></dialog><button id="d"></button>`

function checkModals({body, $, find}) {
  assert.equal(find('button'), 'd')
  $('two').showModal()
  assert.equal(find('button'), 'c')
  $('one').showModal()
  assert.deepEqual([find('button'), find('main')], ['b', ''])
  assert.equal(ferret.ariaSnapshot(body), '- dialog:\n  - button')
  assert.throws(
    () => ferret.getByRole($('two'), 'button'),
    /outside the open modal <dialog id="one">/,
  )
  assert.equal(
    withCompatibleSemantics(() => find('button')),
    'a b c d',
  )
  $('one').close()
  assert.equal(find('button'), 'c')
  $('two').close()
  $('two').show()
  assert.equal(find('button'), 'c d')
  $('one').showModal()
  $('one').remove()
  assert.equal(find('button'), 'c d')
}

// Before any polyfill, since the windows of happy-dom share their prototypes.
testOnHosts("the host's own showModal makes the page inert", DIALOGS, checkModals, {
  prepare: trackPlatformState,
  names: ['happy-dom'],
})

const POPOVER = `<button id="a" popovertarget="p"></button>
  <div id="p" popover><button id="b"></button></div>`

function checkPopover({$, find}) {
  const read = () => [find('button'), find('button', {expanded: true})]
  assert.deepEqual(read(), ['a', ''])
  $('p').showPopover()
  assert.deepEqual(read(), ['a b', 'a'])
  $('p').hidePopover()
  assert.deepEqual(read(), ['a', ''])
}

testOnHosts('a popover shows though no selector knows of it', POPOVER, checkPopover, {
  prepare(window) {
    Object.assign(window.HTMLElement.prototype, {showPopover() {}, hidePopover() {}})
    trackPlatformState(window)
  },
  names: ['jsdom20'],
})

testOnHosts(
  "the host's own internals are read, even where their getters throw",
  '<label for="t">Horn</label><x-toggle id="t" role="switch"></x-toggle>',
  ({window, find}) => {
    class Toggle extends window.HTMLElement {
      static formAssociated = true
      internals = this.attachInternals()
    }
    window.customElements.define('x-toggle', Toggle)
    assert.equal(find('switch', {name: 'Horn'}), 't')
  },
  {prepare: trackPlatformState, names: ['jsdom26', 'jsdom29', 'jsdom31']},
)

testOnHosts('the topmost modal makes the page inert', DIALOGS, checkModals)

testOnHosts('a popover shows, and expands its button', POPOVER, async (page) => {
  checkPopover(page)
  const user = userEvent.setup({document: page.window.document, delay: null})
  await user.click(page.$('a'))
  assert.equal(page.find('button'), 'a b')
  await user.click(page.body)
  assert.equal(page.find('button'), 'a')
})

testOnHosts(
  'internals count as they change, below the attributes',
  '<style>:state(shut) {display: none}</style><fieldset id="f"></fieldset><b id="b">Bell</b>',
  ({window, $, find}) => {
    class Toggle extends window.HTMLElement {
      static formAssociated = true
      internals = this.attachInternals()
    }
    window.customElements.define('x-toggle', Toggle)
    $('f').innerHTML = '<x-toggle id="t"></x-toggle>'
    const {internals} = $('t')
    assert.equal(find('switch'), '')
    Object.assign(internals, {role: 'switch', ariaChecked: 'true', ariaLabel: 'Horn'})
    assert.equal(find('switch', {checked: true, name: 'Horn', disabled: false}), 't')
    assert.equal(ferret.getByLabelText($('f'), 'Horn').id, 't')
    assert.equal(
      withCompatibleSemantics(() => ferret.ariaSnapshot($('f'))),
      '- group',
    )
    $('t').setAttribute('aria-checked', 'false')
    $('f').disabled = true
    internals.ariaLabelledByElements = [$('b')]
    assert.equal(find('switch', {checked: false, name: 'Bell', disabled: true}), 't')
    internals.ariaHidden = 'true'
    assert.throws(() => ferret.getByRole($('f'), 'switch'), /ariaHidden of its ElementInternals/)
    internals.ariaHidden = null
    internals.states.add('shut')
    assert.equal(find('switch'), '')
  },
)

testOnHosts(
  'element references name and describe, until an attribute replaces them',
  '<b id="b">Port</b><i id="i">Hint</i><select id="s"></select>',
  ({body, $, find}) => {
    assert.equal(find('combobox', {name: ''}), 's')
    $('s').ariaLabelledByElements = [$('b')]
    $('s').ariaDescribedByElements = [$('i')]
    assert.equal(find('combobox', {name: 'Port', description: 'Hint'}), 's')
    $('s').ariaLabelledByElements = [$('i'), $('b')]
    assert.equal(ferret.getByLabelText(body, 'Hint Port').id, 's')
    $('b').remove()
    assert.equal(find('combobox', {name: 'Hint'}), 's')
    $('s').setAttribute('aria-labelledby', 'none')
    assert.equal(find('combobox', {name: ''}), 's')
  },
)

testOnHosts(
  ':hover follows the pointer, into shadow trees too',
  `<style>button {display: none} li:hover button {display: block}</style>
    <ul><li><b id="first"></b><button id="a"></button><li><p id="host"></p><button id="b"></button></ul>`,
  async ({window, $, find}) => {
    const root = $('host').attachShadow({mode: 'open'})
    root.innerHTML = '<style>i:not(:hover) + hr {display: none}</style><i></i><hr id="c">'
    const user = userEvent.setup({document: window.document, delay: null})
    await user.hover($('first'))
    assert.equal(find('button'), 'a')
    await user.hover(root.querySelector('i'))
    assert.deepEqual([find('button'), find('separator')], ['b', 'c'])
    await user.unhover(root.querySelector('i'))
    assert.deepEqual([find('button'), find('separator')], ['', ''])
  },
  {prepare: trackPlatformState},
)
