// The explanations that need a script, a wait, or an error that no query's message carries.
const assert = require('node:assert/strict')
const {afterEach, test} = require('node:test')
const hosts = require('../../harness')
const {ENVIRONMENTS, dom, messageOf} = require('./support')

afterEach(() => dom.configure({explain: undefined, semantics: undefined}))

const live = ENVIRONMENTS.filter(({isLive}) => isLive)

for (const environment of live.filter(({semantics}) => semantics === 'compatible')) {
  test(`a match in a shadow root is pointed out, on ${environment.name}`, () => {
    const body = environment.open('<x-card></x-card>')
    const outer = body.firstChild.attachShadow({mode: 'open'})
    outer.innerHTML = '<x-button></x-button>'
    outer.firstChild.attachShadow({mode: 'open'}).innerHTML = '<button>Save</button>'
    for (const query of [
      () => dom.getByRole(body, 'button', {name: 'Save'}),
      () => dom.getByText(body.firstChild, 'Save'),
    ]) {
      assert.match(messageOf(query), /in the shadow root of <x-button>\.\n.*semantics: 'browser'/)
    }
  })
}

for (const environment of live) {
  test(`a wait for removal says what is left, on ${environment.name}`, async () => {
    const body = environment.open('<div style="display: none"><p>Loading</p></div>')
    const wait = () =>
      dom.waitForElementToBeRemoved(body.querySelector('p'), {container: body, timeout: 10})
    const message = `Timed out in waitForElementToBeRemoved.

  <p>Loading</p>
    It is still in the document: to hide an element is not to remove it.
    Its ancestor <div> hides it, by style="display: none".`
    await assert.rejects(wait(), {name: 'Error', message})
    dom.configure({explain: false})
    await assert.rejects(wait(), /Removed\.\n\nIgnored nodes/)
  })

  test(`a state that the role lacks names the one that it has, on ${environment.name}`, () => {
    const body = environment.open('<input type="radio">')
    const query = () => dom.queryByRole(body, 'radio', {selected: true})
    const refusal = '"aria-selected" is not supported on role "radio".'
    const hint = 'That role is checked, not selected: use the checked option.'
    assert.throws(query, {message: `${refusal}\n\n${hint}`})
    dom.configure({explain: false})
    assert.throws(query, {message: refusal})
  })
}

test('a closed popover is named under the default semantics, whoever hides it', () => {
  dom.configure({explain: true})
  for (const host of ['jsdom26', 'jsdom29']) {
    const window = hosts.openWindow(host, '<div popover><button>Export</button></div>')
    if (host === 'jsdom26') hosts.addPolyfills(window)
    const message = messageOf(() => dom.getByRole(window.document.body, 'button'))
    assert.match(message, /by being a popover that is not showing/, host)
  }
})

test('a wait that misses the removal of a shadow host says so', async () => {
  dom.configure({explain: true})
  const {body} = hosts.openWindow('jsdom26', '<div></div>').document
  const root = body.firstChild.attachShadow({mode: 'open'})
  root.innerHTML = '<p><b>Loading</b></p>'
  const wait = (element) => dom.waitForElementToBeRemoved(element, {container: body, timeout: 10})
  await assert.rejects(wait(root.firstChild), /child of a shadow root is taken as removed/)
  const waiting = wait(root.querySelector('b'))
  body.firstChild.remove()
  await assert.rejects(waiting, /The removal of its shadow host counts only with/)
})

test('what only browser semantics read of a custom element is named as such', () => {
  const window = hosts.openWindow('jsdom26')
  hosts.addPolyfills(window)
  class Field extends window.HTMLElement {
    static formAssociated = true
    internals = Object.assign(this.attachInternals(), {role: 'spinbutton'})
  }
  window.customElements.define('qty-field', Field)
  const {body} = window.document
  body.innerHTML = `<label for="q">Crates</label><qty-field id="q">7</qty-field>
    <label>Boxes <qty-field></qty-field></label>`
  dom.configure({explain: true})
  for (const label of ['Crates', 'Boxes']) {
    const message = messageOf(() => dom.getByLabelText(body, label))
    assert.match(message, /is for a form-associated element, and counts only with semantics/)
    assert.doesNotMatch(message, /non-labellable|only aria-labelledby|no control inside/)
  }
  for (const options of [{name: '7'}, {}]) {
    const message = messageOf(() => dom.getByRole(body, 'spinbutton', options))
    assert.match(message, /Its role is set by ElementInternals/)
  }
})
