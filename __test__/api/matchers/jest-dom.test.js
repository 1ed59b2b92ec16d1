// Under the default semantics, four of the matchers answer as jest-dom's do. For a longer run, on
// every host, set PAGES to a number of generated pages.
const assert = require('node:assert/strict')
const {test} = require('node:test')
const dom = require('../../../dist')
const {clearHostCaches} = require('../../differential/host-caches')
const {generatedPages} = require('../../differential/pages')
const hosts = require('../../harness')
const {hostsToTest} = require('../../harness/each-host')
const {contextFor, matchers} = require('./support')

const jestDom = hosts.require('@testing-library/jest-dom/matchers')
const HOSTS = process.env.PAGES ? hostsToTest() : ['jsdom26', 'happy-dom']
const ROLES = [...require('aria-query').roles.keys(), 'unknown', '']

/** The name or description that a matcher computes, captured from its call of `equals`. */
function textSeenBy(matcher, element) {
  let seen
  matcher.call({equals: (actual) => void (seen = actual)}, element, '')
  return seen
}

function answers(library, element, roles) {
  const verdict = (name, ...args) => library[name].call(contextFor(false), element, ...args).pass
  return {
    visible: verdict('toBeVisible'),
    name: textSeenBy(library.toHaveAccessibleName, element),
    description: textSeenBy(library.toHaveAccessibleDescription, element),
    roles: roles.filter((role) => verdict('toHaveRole', role)),
  }
}

/** Returns how many elements were compared. jest-dom refuses some, and hosts crash on some. */
function compare(elements, rolesFor) {
  const ours = elements.map((element) => answers(matchers, element, rolesFor(element)))
  return elements.filter((element, index) => {
    let expected
    try {
      expected = answers(jestDom, element, rolesFor(element))
    } catch {
      return false
    }
    const report = `${element.outerHTML}\n${JSON.stringify([ours[index], expected])}`
    assert.deepEqual(ours[index], expected, report)
    return true
  }).length
}

const PAGE = `
  <style>.clear {opacity: 0} .gone {display: none} .faint {opacity: 0.5} b::before {content: "x"}</style>
  <p class="clear"><b>Under opacity</b></p><p class="faint">Faint</p><p style="opacity: 0.0">0</p>
  <p class="gone"><b>Under display</b></p><p hidden style="display: block">Shown again</p>
  <p style="visibility: hidden"><b style="visibility: visible">Back</b></p>
  <p style="visibility: collapse">Collapsed</p><p aria-hidden="true">Seen</p>
  <details><summary><b>More</b></summary><summary>Second</summary><p>Closed</p></details>
  <details open><summary>More</summary><p>Open</p></details>
  <a href="">Empty</a><a>None</a><img alt=""><img><img alt="" aria-description="d" title="t">
  <section aria-label=""></section><form name=""></form><input list=""><select size="3"></select>
  <i role="switch  checkbox"></i><button role="">No token</button><i role="unknown"></i>
  <button role="none" title="Title">None</button><button role="none" aria-busy="true">Busy</button>
  <button role="presentation" aria-description="Kept">Described</button>
  <h1>In <input role="none" aria-label="Label" value="Value"> <img role="none" alt="Alt" aria-busy="true"></h1>
  <button aria-description="Own" title="Title"><b>Go</b></button>
  <button aria-description="Own" aria-describedby="tip" title="Tip">Go</button><p id="tip">Tip</p>
  <button aria-description="" aria-describedby="nothing" title="Title">Go</button>
  <svg><title>Logo</title><a href="/">Link</a></svg>`

for (const host of HOSTS) {
  test(`where jest-dom differs from the queries, on ${host}`, async (t) => {
    const window = hosts.openWindow(host, PAGE)
    // Only the queries follow this.
    dom.configure({computedStyleSupportsPseudoElements: true})
    t.after(() => dom.configure({computedStyleSupportsPseudoElements: false}))
    const elements = [...window.document.querySelectorAll('*'), window.document.createElement('a')]
    const roles =
      'link img presentation region form combobox listbox textbox checkbox button generic'
    assert.ok(compare(elements, () => [...roles.split(' '), 'unknown', '']) > 40)
    await hosts.closeWindow(window)
  })
}

test('every role that an element has without an attribute', () => {
  const {document} = hosts.openWindow('jsdom26')
  const elements = require('aria-query')
    .elementRoles.keys()
    .flatMap(({name, attributes = []}) =>
      ['', '2'].map((fallback) => {
        const element = document.createElement(name)
        for (const {name, value} of attributes) element.setAttribute(name, value ?? fallback)
        return document.body.appendChild(element)
      }),
    )
  const likely = (element) => [...Object.keys(dom.getRoles(element)), 'img', 'link', 'region']
  const isRare = (element) => /^(a|area|aside|form|img|section|select|th)$/.test(element.localName)
  assert.equal(
    compare(elements, (it) => (isRare(it) ? ROLES : likely(it))),
    elements.length,
  )
})

test('a replaced getComputedStyle is obeyed', () => {
  const window = hosts.openWindow('jsdom26', '<p>Hi</p>')
  window.getComputedStyle = () => ({opacity: 0, getPropertyValue: () => ''})
  assert.equal(
    compare([window.document.body.firstChild], () => []),
    1,
  )
})

for (const host of HOSTS) {
  test(`generated pages on ${host}`, async (t) => {
    let [seen, compared] = [0, 0]
    for await (const {document} of generatedPages(host, Number(process.env.PAGES ?? 8))) {
      const elements = [...document.body.querySelectorAll('*')]
      clearHostCaches(host, [document, ...elements])
      const rolesFor = (element) => [...(element.getAttribute('role')?.split(' ') ?? []), 'generic']
      seen += elements.length
      compared += compare(elements, rolesFor)
    }
    t.diagnostic(`${compared} of ${seen} elements compared`)
    assert.ok(compared > 40)
  })
}
