// Problems that people have reported. The default semantics keep upstream's answer to each, right or
// wrong: it is what their tests expect today. Browser semantics give a browser's.
const assert = require('node:assert/strict')
const {test} = require('node:test')
const upstream = require('upstream-dom')
const ours = require('../../dist')
const hosts = require('../harness')
const {hostsToTest} = require('../harness/each-host')

/**
 * `finds` is how many elements upstream finds on jsdom 26, or the error that it throws. `inBrowser`
 * is from Chromium's accessibility tree, but is model-labelled for the password and the split text.
 */
const REPORTS = [
  // https://github.com/testing-library/dom-testing-library/issues/1364
  {
    name: 'inert subtree',
    html: '<div inert><button>Archive</button></div><button>Undo</button>',
    query: (dom, body) => dom.queryAllByRole(body, 'button'),
    finds: 2,
    inBrowser: 1,
  },
  // https://github.com/testing-library/dom-testing-library/issues/1334
  {
    name: 'header inside a section',
    html: '<header>Shop</header><section><header>Offers</header></section>',
    query: (dom, body) => dom.queryAllByRole(body, 'banner'),
    finds: 2,
    inBrowser: 1,
  },
  // https://github.com/testing-library/dom-testing-library/issues/1359
  {
    name: 'search element',
    html: '<search><input aria-label="Keyword"></search>',
    query: (dom, body) => dom.queryAllByRole(body, 'search'),
    finds: 0,
    inBrowser: 1,
  },
  // https://github.com/testing-library/react-testing-library/issues/1306
  {
    name: 'empty href',
    html: '<a href="">Reload</a>',
    query: (dom, body) => dom.queryAllByRole(body, 'link'),
    finds: 0,
    inBrowser: 1,
  },
  // https://github.com/testing-library/dom-testing-library/issues/980
  {
    name: 'level on a tree item',
    html: '<ul role="tree"><li role="treeitem" aria-level="2">Drafts</li></ul>',
    query: (dom, body) => dom.queryAllByRole(body, 'treeitem', {level: 2}),
    finds: /cannot have "level"/,
    inBrowser: 1,
  },
  // https://github.com/testing-library/dom-testing-library/issues/1372
  {
    name: 'hidden child of a hidden label',
    html: '<button aria-labelledby="tip"></button><div id="tip" aria-hidden="true"><b hidden>Print</b></div>',
    query: (dom, body) => dom.queryAllByRole(body, 'button', {name: 'Print'}),
    finds: 0,
    inBrowser: 1,
  },
  // https://github.com/eps1lon/dom-accessibility-api/pull/1046
  {
    name: 'placeholder as name',
    html: '<input type="text" placeholder="Postcode">',
    query: (dom, body) => dom.queryAllByRole(body, 'textbox', {name: 'Postcode'}),
    finds: 0,
    inBrowser: 1,
  },
  // https://github.com/jsdom/jsdom/issues/3318
  {
    name: 'selector specificity',
    html: '<style>nav .old{display:none} .old{display:block}</style><nav><button class="old">Legacy</button></nav>',
    query: (dom, body) => dom.queryAllByRole(body, 'button'),
    finds: 1,
    inBrowser: 0,
  },
  // https://github.com/testing-library/dom-testing-library/issues/1164
  {
    name: 'inline child',
    html: '<div role="listbox"><div role="option">Li<mark>sb</mark>on</div></div>',
    query: (dom, body) => dom.queryAllByRole(body, 'option', {name: 'Lisbon'}),
    finds: 0,
    inBrowser: 1,
  },
  // https://github.com/eps1lon/dom-accessibility-api/issues/897
  {
    name: 'label cycle',
    html: '<label id="cap" for="pick"><button id="pick" aria-labelledby="cap pick">Large</button> Size</label>',
    query: (dom, body) => dom.queryAllByRole(body, 'button'),
    finds: 1,
    inBrowser: 1,
  },
  // https://github.com/dperini/nwsapi/issues/139
  {
    name: 'id with colons under :has',
    html: '<style>.f:has(input:not([value=\'\'])){color:teal}</style><input id=":r4:" class="f" aria-label="Town">',
    query: (dom, body) => dom.queryAllByRole(body, 'textbox'),
    finds: 1,
    inBrowser: 1,
  },
  // https://github.com/testing-library/dom-testing-library/issues/1128
  {
    name: 'password field',
    html: '<label>PIN <input type="password"></label>',
    query: (dom, body) => dom.queryAllByRole(body, 'textbox', {name: 'PIN'}),
    finds: 0,
    inBrowser: 0,
  },
  // https://github.com/testing-library/dom-testing-library/issues/846
  {
    name: 'name of a hidden button',
    html: '<button style="display:none" aria-label="Retry"></button>',
    query: (dom, body) => dom.queryAllByRole(body, 'button', {name: 'Retry', hidden: true}),
    finds: 0,
    inBrowser: 0,
  },
  // https://github.com/testing-library/dom-testing-library/issues/890
  {
    name: 'no-break space',
    html: '<button>Pay&nbsp;now</button>',
    query: (dom, body) => dom.queryAllByRole(body, 'button', {name: 'Pay now'}),
    finds: 0,
    inBrowser: 0,
  },
  // https://github.com/testing-library/dom-testing-library/issues/1216
  {
    name: 'text split across elements',
    html: '<p>Read the <a href="/terms">terms</a> first</p>',
    query: (dom, body) => dom.queryAllByText(body, 'Read the terms first'),
    finds: 0,
    inBrowser: 0,
  },
]

test('the native engine answers', () => assert.equal(ours.engine(), 'native'))

for (const {name, html, query, finds} of REPORTS) {
  test(name, async () => {
    const window = hosts.openWindow('jsdom26', html)
    const {body} = window.document
    if (finds instanceof RegExp) {
      assert.throws(() => query(ours, body), finds)
      assert.throws(() => query(upstream, body), finds)
    } else {
      const found = query(ours, body)
      const expected = query(upstream, body)
      assert.equal(found.length, finds)
      assert.deepEqual(
        found.map((element) => expected.indexOf(element)),
        [...expected.keys()],
      )
    }
    await hosts.closeWindow(window)
  })
}

const testedHosts = hostsToTest()

for (const {name, html, query, inBrowser} of REPORTS) {
  test(`${name}, under browser semantics`, async (t) => {
    ours.configure({semantics: 'browser'})
    t.after(() => ours.configure({semantics: 'compatible'}))
    for (const host of testedHosts) {
      const window = hosts.openWindow(host, html)
      assert.equal(query(ours, window.document.body).length, inBrowser, host)
      await hosts.closeWindow(window)
    }
  })
}
