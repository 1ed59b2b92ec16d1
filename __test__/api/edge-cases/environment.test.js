// Changes that tests make to their environment, and that the differential tests do not generate.
const assert = require('node:assert/strict')
const {mock, test} = require('node:test')
const {setImmediate: tick} = require('node:timers/promises')
const v8 = require('node:v8')
const vm = require('node:vm')
const upstream = require('upstream-dom')
const {describeEachHost} = require('../../harness/each-host')
const {HIDING, CALLING_THROUGH} = require('./mocked-styles')
const {core, dom, fallbackReasonsDuring, open} = require('./support')

v8.setFlagsFromString('--expose-gc')
const collectGarbage = vm.runInNewContext('gc')

const PAGE = '<button id="old">Old</button><button id="new">New</button>'
const buttons = (library = dom) =>
  library.queryAllByRole(document.body, 'button').map(({textContent}) => textContent)

function assertFollowsEdits() {
  const [old, fresh] = document.querySelectorAll('button')
  old.hidden = true
  fresh.firstChild.data = 'Newer'
  assert.deepEqual(buttons(), ['Newer'])
  assert.equal(dom.getByText(document.body, 'Newer'), fresh)
  fresh.remove()
  old.hidden = false
  assert.deepEqual(buttons(), ['Old'])
}

const OBSERVER_STAND_INS = {
  'does nothing': () =>
    class {
      observe() {}
      disconnect() {}
      takeRecords() {
        return []
      }
    },
  'has only observe': () =>
    class {
      observe() {}
    },
  'returns nothing from takeRecords': () =>
    class {
      observe() {}
      disconnect() {}
      takeRecords() {}
    },
  'is a mock function': () => Object.assign(() => assert.fail('It was called.'), {mock: {}}),
  'is missing': () => undefined,
}

function observerTests(host) {
  for (const [behaviour, make] of Object.entries(OBSERVER_STAND_INS)) {
    test(`edits are seen when MutationObserver ${behaviour}`, () => {
      open(host, PAGE).MutationObserver = make()
      assert.deepEqual(buttons(), ['Old', 'New'])
      assertFollowsEdits()
    })
  }

  for (const method of ['observe', 'takeRecords', 'disconnect']) {
    test(`edits are seen when ${method} is mocked after the first query`, (t) => {
      const {MutationObserver} = open(host, PAGE)
      buttons()
      t.mock.method(MutationObserver.prototype, method, () => undefined)
      assertFollowsEdits()
      const detached = document.createElement('p')
      assert.equal(dom.queryByText(detached, 'Late'), null)
      detached.append('Late')
      assert.equal(dom.queryByText(detached, 'Late'), detached)
    })
  }

  test("edits are seen after a test's own class has stopped its observers", () => {
    const window = open(host, PAGE)
    const made = []
    window.MutationObserver = class extends window.MutationObserver {
      constructor(callback) {
        super(callback)
        made.push(this)
      }
    }
    buttons()
    assert.ok(made.length > 0)
    for (const observer of made) observer.disconnect()
    assertFollowsEdits()
  })

  test('edits are seen after garbage collection', async () => {
    open(host, PAGE)
    buttons()
    await tick()
    collectGarbage()
    assertFollowsEdits()
  })

  test("a query in a test's own observer sees the edit that woke it", async () => {
    const {MutationObserver} = open(host, PAGE)
    const seen = []
    const watch = () =>
      new MutationObserver(() => seen.push(buttons())).observe(document.body, {childList: true})
    watch()
    buttons()
    watch()
    document.body.firstChild.remove()
    await tick()
    assert.deepEqual(seen, [['New'], ['New']])
  })

  test('a custom element can query its surroundings while it is being inserted', () => {
    const {customElements, HTMLElement} = open(host, PAGE)
    const seen = []
    class Probe extends HTMLElement {
      connectedCallback() {
        seen.push(dom.queryAllByRole(this.parentNode, 'button'))
      }
    }
    customElements.define('x-probe', Probe)
    buttons()
    const box = document.createElement('div')
    box.innerHTML = '<x-probe></x-probe><button>Third</button>'
    document.body.append(box)
    assert.deepEqual(seen, [[box.lastChild]])
    assert.deepEqual(buttons(), ['Old', 'New', 'Third'])
  })

  const REPLACEMENTS = {
    'the body': () => document.body.replaceWith(document.createElement('body')),
    "the root element's content": () => (document.documentElement.innerHTML = '<body></body>'),
    'the document': () => {
      document.open()
      document.write('<body></body>')
      document.close()
    },
  }
  for (const [part, replace] of Object.entries(REPLACEMENTS)) {
    test(`edits are seen after ${part} is replaced`, () => {
      open(host, '<style>#new {display: none}</style><button>Gone</button>')
      buttons()
      replace()
      document.body.innerHTML = PAGE
      assert.deepEqual(buttons(), buttons(upstream))
      assert.equal(dom.queryByText(document, 'Gone'), null)
      assert.equal(dom.getByText(document, 'New').id, 'new')
    })
  }
}

function styleTests(host, isSetUp) {
  const openWith = (replace) => {
    const window = open(host, PAGE)
    if (isSetUp) core.speedUpStyles(window)
    buttons()
    const before = window.getComputedStyle
    window.getComputedStyle = replace(before)
    return () => (window.getComputedStyle = before)
  }
  const suffix = isSetUp ? ', over the setup file' : ''

  for (const [kind, replace] of Object.entries(CALLING_THROUGH)) {
    test(`the engine still settles styles under ${kind}${suffix}`, () => {
      openWith(replace)
      document.body.firstChild.style.display = 'none'
      assert.deepEqual(
        fallbackReasonsDuring(() => assert.deepEqual(buttons(), ['New'])),
        [],
      )
    })
  }

  for (const [kind, replace] of Object.entries(HIDING)) {
    test(`${kind} is honoured until it is restored${suffix}`, () => {
      const restore = openWith(replace)
      assert.deepEqual(buttons(upstream), ['New'])
      assert.deepEqual(buttons(), ['New'])
      restore()
      assert.deepEqual(buttons(), ['Old', 'New'])
    })
  }

  test(`a mock that has only some members is read as upstream reads it${suffix}`, () => {
    openWith(() => mock.fn(() => ({visibility: 'hidden'})))
    assert.deepEqual(buttons(), [])
    assert.deepEqual(buttons(upstream), [])
  })
}

describeEachHost(
  (host) => {
    observerTests(host)
    styleTests(host, false)
    styleTests(host, true)
  },
  ['jsdom26', 'jsdom31', 'happy-dom'],
)
