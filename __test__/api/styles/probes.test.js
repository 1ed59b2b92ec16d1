// A file of its own: what a probe finds is kept for the process.
const assert = require('node:assert/strict')
const {beforeEach, test} = require('node:test')
const {describeEachHost} = require('../../harness/each-host')
const {forgetProbes} = require('../../harness/probe-cache')
const {dom, fallbackReasonsDuring, open} = require('../edge-cases/support')

const FORM = '<form><button>Go</button></form>'

beforeEach(() => forgetProbes())

/** `probes` counts the elements that the host has styled in a document of ours. */
function pageWith(host, css) {
  const window = open(host, css ? `<style>${css}</style>${FORM}` : FORM)
  const {document, getComputedStyle: hostStyle} = window
  const styled = []
  window.getComputedStyle = function (...args) {
    styled.push(args[0])
    return hostStyle.apply(this, args)
  }
  return {
    window,
    button: document.querySelector('button'),
    found: () => dom.queryByRole(document.body, 'button', {name: 'Go'}),
    probes: () => styled.filter((it) => it && it.ownerDocument !== document).length,
    styled,
  }
}

for (const [page, css] of [
  ['no sheet', ''],
  ['a short sheet', 'button {color: red} p {display: none}'],
]) {
  test(`on jsdom 26, the host styles nothing for a page with ${page}`, () => {
    const {window, button, found, styled} = pageWith('jsdom26', css)
    assert.equal(found(), button)
    // The one call with an element starts the host's hover tracking, and is cut short.
    assert.equal(styled.filter(Boolean).length, 1)

    window.document.head.innerHTML = '<style>form {display: none}</style>'
    assert.equal(found(), null)
  })
}

test('a long sheet has the cascade probed at once, which spares polling all its rules', () => {
  const {button, found, probes} = pageWith('jsdom26', 'p {color: red}'.repeat(501))
  assert.equal(found(), button)
  assert.equal(probes(), 1)
})

for (const [host, isHidden] of [
  ['jsdom16', true],
  ['jsdom20', true],
  ['jsdom26', false],
]) {
  test(`on ${host}, a visibility that is assigned before the probe counts as the host has it`, () => {
    const {window, button, found, probes} = pageWith(host, 'form {color: red}')
    assert.equal(found(), button)
    assert.equal(probes(), 0)
    window.document.styleSheets[0].cssRules[0].style.visibility = 'hidden'
    assert.equal(found(), isHidden ? null : button)
    assert.equal(window.getComputedStyle(button).visibility === 'hidden', isHidden)
  })
}

const ROOT_RULE = ':root form {display: none}'

test('a rule that only the old cascade leaves in doubt is settled by the probe', () => {
  const {found, probes} = pageWith('jsdom26', ROOT_RULE)
  const reasons = fallbackReasonsDuring(() => assert.equal(found(), null))
  assert.deepEqual([reasons, probes()], [[], 1])
})

for (const [host, isShown, reasons] of [
  ['jsdom26', true, []],
  ['jsdom29', true, ['unusual-value']],
  ['happy-dom', false, ['unusual-value']],
]) {
  test(`on ${host}, a variable hides only if the host reads it`, () => {
    const {button, found} = pageWith(host, 'form {--d: none; display: var(--d)}')
    const asked = fallbackReasonsDuring(() => assert.equal(found(), isShown ? button : null))
    assert.deepEqual(asked, reasons)
  })
}

test('on jsdom 26, a selector inside :where() hides with no computed style of the page', () => {
  const {window, found, styled} = pageWith('jsdom26', ':where(form > :not(.a)) {display: none}')
  assert.equal(found(), null)
  // The one call starts the host's hover tracking.
  assert.equal(styled.filter((it) => it?.ownerDocument === window.document).length, 1)
})

test('on jsdom 29, whose answers for :where() go stale, the host still styles each element', () => {
  const {button, found} = pageWith('jsdom29', ':where(.a > :not(:last-child)) {display: none}')
  const reasons = fallbackReasonsDuring(() => assert.equal(found(), button))
  assert.deepEqual(reasons, ['conditional-rule'])
})

test('the probe waits while a spy would see it', (t) => {
  const {window, button, found, probes} = pageWith('jsdom26', 'p {color: red}')
  assert.equal(found(), button)
  window.document.head.innerHTML = `<style>${ROOT_RULE}</style>`
  const {mock} = t.mock.method(window.Node.prototype, 'appendChild')
  assert.equal(found(), null)
  assert.deepEqual([mock.callCount(), probes()], [0, 0])

  mock.restore()
  assert.equal(found(), null)
  assert.equal(probes(), 1)
})

test("a test's own getComputedStyle is not probed", () => {
  const {window, button, found} = pageWith('jsdom26', 'form {color: red}')
  assert.equal(found(), button)
  const styled = []
  window.getComputedStyle = (element) => {
    if (element) styled.push(element)
    return {display: 'block', visibility: 'visible', getPropertyValue: () => 'block'}
  }
  assert.equal(found(), button)
  assert.ok(styled.length > 0 && styled.every((it) => it.ownerDocument === window.document))
})

describeEachHost((host) => {
  test('a page of everyday elements needs no probe of styles', () => {
    const {button, found, probes} = pageWith(host, '')
    assert.equal(found(), button)
    assert.equal(probes(), 0)
  })

  test('a default style is right when it is the first thing asked', () => {
    const {document} = open(host, '<datalist role="note"></datalist><mark role="note"></mark>')
    const found = dom.queryAllByRole(document.body, 'note')
    const isShown = (element) => window.getComputedStyle(element).display !== 'none'
    assert.deepEqual(found, [...document.body.children].filter(isShown))
  })

  test('an id that was changed through its attribute node counts as the host has it', () => {
    const {document} = open(host, '<p id="old">Go</p><button aria-labelledby="new"></button>')
    document.querySelector('p').getAttributeNode('id').value = 'new'
    const found = dom.queryByRole(document.body, 'button', {name: 'Go'})
    assert.equal(Boolean(found), Boolean(document.getElementById('new')))
  })
})

describeEachHost(
  (host) => {
    test('a frame that is not rendered is styled as the host has it', () => {
      const {document} = open(host, '<iframe hidden></iframe>')
      const frame = document.querySelector('iframe').contentWindow
      const {body} = frame.document
      body.innerHTML = '<style>button {display: none}</style><button></button>'
      const found = dom.queryByRole(body, 'button')
      assert.equal(found === null, frame.getComputedStyle(body.lastChild).display === 'none')
    })
  },
  ['jsdom26', 'jsdom29', 'jsdom31'],
)
