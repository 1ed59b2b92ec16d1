// Reported problems with web components, dialogs, popovers and labels. The default semantics keep
// upstream's answer to each. Browser semantics, with the polyfills, give Chromium's.
const assert = require('node:assert/strict')
const {test} = require('node:test')
const upstream = require('upstream-dom')
const ours = require('../../dist')
const hosts = require('../harness')
const {hostsToTest} = require('../harness/each-host')

/** Defines an element whose constructor gives its internals these members. */
const define = (tag, members, isFormAssociated) => (window) =>
  window.customElements.define(
    tag,
    class extends window.HTMLElement {
      static formAssociated = isFormAssociated
      constructor() {
        super()
        Object.assign(this.attachInternals(), members)
      }
    },
  )

const TOOLS = '<button popovertarget="p">Tools</button>'

/** `finds` is how many elements upstream finds on jsdom 26. `inBrowser` is from Chromium 156. */
const REPORTS = [
  // https://github.com/microsoft/playwright/issues/34264
  {
    name: 'a role set through internals',
    html: '<page-title>Harbour times</page-title>',
    script: define('page-title', {role: 'heading', ariaLevel: '2'}),
    query: (dom, body) => dom.queryAllByRole(body, 'heading', {name: 'Harbour times'}),
    finds: 0,
    inBrowser: 1,
  },
  // https://github.com/testing-library/dom-testing-library/issues/1343
  {
    name: 'the label of a form-associated element',
    html: '<label for="q">Crates</label><qty-field id="q" tabindex="0"></qty-field>',
    script: define('qty-field', {role: 'spinbutton'}, true),
    query: (dom, body) => dom.queryAllByLabelText(body, 'Crates'),
    finds: 0,
    inBrowser: 1,
  },
  {
    name: 'the name of a form-associated element',
    html: '<label for="q">Crates</label><qty-field id="q" role="spinbutton" tabindex="0"></qty-field>',
    script: define('qty-field', {}, true),
    query: (dom, body) => dom.queryAllByRole(body, 'spinbutton', {name: 'Crates'}),
    finds: 0,
    inBrowser: 1,
  },
  // https://github.com/jsdom/jsdom/issues/3294
  {
    name: 'the page behind a modal dialog',
    html: '<button>Remove</button><dialog aria-label="Sure?"><button>Remove</button></dialog>',
    script({document}) {
      const dialog = document.querySelector('dialog')
      if (dialog.showModal) dialog.showModal()
      else dialog.setAttribute('open', '')
    },
    query: (dom, body) => dom.queryAllByRole(body, 'button', {name: 'Remove'}),
    finds: 2,
    inBrowser: 1,
  },
  // https://github.com/jsdom/jsdom/issues/3721
  {
    name: 'a popover that a click has opened',
    html: `${TOOLS}<div id="p" popover><button>Export</button></div>`,
    script: ({document}) => document.querySelector('button').click(),
    query: (dom, body) => dom.queryAllByRole(body, 'button', {name: 'Export'}),
    finds: 1,
    inBrowser: 1,
  },
  {
    name: 'the button of a closed popover',
    html: `${TOOLS}<div id="p" popover>Empty</div>`,
    query: (dom, body) => dom.queryAllByRole(body, 'button', {name: 'Tools', expanded: false}),
    finds: 0,
    inBrowser: 1,
  },
  // https://github.com/testing-library/dom-testing-library/issues/974
  {
    name: 'a nested SVG title',
    html: '<svg><g><rect width="9" height="9"><title>March</title></rect></g></svg>',
    query: (dom, body) => dom.queryAllByTitle(body, 'March'),
    finds: 0,
    inBrowser: 1,
  },
  // https://github.com/testing-library/dom-testing-library/issues/618
  {
    name: 'a label with a hidden asterisk',
    html: '<label for="e">Surname<span aria-hidden="true"> *</span></label><input id="e" required>',
    query: (dom, body) => dom.queryAllByLabelText(body, 'Surname'),
    finds: 0,
    inBrowser: 1,
  },
  // https://github.com/dequelabs/axe-core/issues/4943
  {
    name: 'a label set by element reference',
    html: '<span>Call sign</span><input>',
    script({document}) {
      document.querySelector('input').ariaLabelledByElements = [document.querySelector('span')]
    },
    query: (dom, body) => dom.queryAllByRole(body, 'textbox', {name: 'Call sign'}),
    finds: 0,
    inBrowser: 1,
  },
]

for (const {name, html, script, query, finds} of REPORTS) {
  test(name, async () => {
    const window = hosts.openWindow('jsdom26', html)
    script?.(window)
    const [found, expected] = [ours, upstream].map((dom) => query(dom, window.document.body))
    assert.equal(found.length, finds)
    assert.deepEqual(
      found.map((element) => expected.indexOf(element)),
      [...expected.keys()],
    )
    await hosts.closeWindow(window)
  })
}

const testedHosts = hostsToTest()

for (const {name, html, script, query, inBrowser} of REPORTS) {
  test(`${name}, with the polyfills`, async (t) => {
    t.after(() => ours.configure({semantics: 'compatible'}))
    for (const host of testedHosts) {
      const window = hosts.openWindow(host, html)
      const {body} = window.document
      hosts.addPolyfills(window)
      script?.(window)
      ours.configure({semantics: 'browser'})
      assert.equal(query(ours, body).length, inBrowser, host)
      ours.configure({semantics: 'compatible'})
      assert.equal(query(ours, body).length, query(upstream, body).length, `${host}, by default`)
      await hosts.closeWindow(window)
    }
  })
}
