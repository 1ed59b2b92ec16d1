// `ferret-dom/setup` with the libraries that call getComputedStyle. The differential tests compare
// its values with the host's.
const assert = require('node:assert/strict')
const {test} = require('node:test')
const {inspect} = require('node:util')
const hosts = require('../../harness')
const {describeEachHost} = require('../../harness/each-host')
const {open} = require('../edge-cases/support')
const {$, setUp, sameOnPage, styleOf} = require('./support')

const matchers = hosts.require('@testing-library/jest-dom/matchers')
const {userEvent} = hosts.require('@testing-library/user-event')

const PAGE = `
  <style>
    .off {pointer-events: none} .gone {display: none} .clear {opacity: 0} .ghost {visibility: hidden}
    .red {color: red} .red + p {color: blue} [data-state=on] {color: green} :checked {color: gray}
  </style>
  <main><div><button>Save <b class="gone">draft</b><i>now</i></button></div></main>
  <input type="checkbox"><p>Note</p>`

const passes = (name, ...args) => matchers[name].apply({equals: Object.is}, args).pass
const sameWithAndWithout = (host, scenario) => sameOnPage(host, PAGE, scenario)

function callerTests(host) {
  test('user-event clicks only what takes pointer events, and names the element that does not', async () => {
    const [clicks, refusal] = await sameWithAndWithout(host, async ({document}) => {
      const user = userEvent.setup({document, delay: null})
      let clicks = 0
      $('button').addEventListener('click', () => clicks++)
      await user.click($('button'))
      $('main').className = 'off'
      const {message} = await user.click($('button')).then(assert.fail, (error) => error)
      $('div').style.pointerEvents = 'auto'
      await user.click($('button'))
      return [clicks, message]
    })
    assert.equal(clicks, 2)
    assert.match(refusal, /pointer-events: none/)
  })

  test('toBeVisible follows display, opacity and visibility', async () => {
    const seen = await sameWithAndWithout(host, () =>
      ['', 'gone', 'clear', 'ghost', 'red'].map((name) => {
        $('main').className = name
        return passes('toBeVisible', $('button'))
      }),
    )
    assert.deepEqual(seen, [true, false, false, false, true])
  })

  test('toHaveAccessibleName and toHaveStyle', async () => {
    const seen = await sameWithAndWithout(host, () => [
      passes('toHaveAccessibleName', $('button'), 'Save now'),
      passes('toHaveStyle', $('b'), 'display: none'),
      passes('toHaveStyle', $('b'), {display: 'none', color: 'teal'}),
    ])
    assert.deepEqual(seen, [true, true, false])
  })

  test('those callers do not reach the host, and another property does so once', async () => {
    const window = open(host, PAGE)
    const takeCalls = setUp(window)
    const use = async () => {
      await userEvent.setup({document, delay: null}).click($('button'))
      assert.ok(passes('toBeVisible', $('button')))
    }
    await use()
    takeCalls()
    $('main').className = 'red'
    await use()
    // jsdom 31 styles only what is rendered, so the engine cannot learn its defaults.
    if (host === 'jsdom31') assert.notDeepEqual(takeCalls(), [])
    else assert.deepEqual(takeCalls(), [])
    const style = styleOf($('main'))
    assert.ok(style.color && style.getPropertyValue('color'))
    assert.equal(takeCalls().length, 1)
  })
}

const EDITS = {
  className: () => ($('p').className = 'red gone'),
  classList: () => $('p').classList.add('red'),
  setAttribute: () => $('p').setAttribute('class', 'red'),
  dataset: () => ($('p').dataset.state = 'on'),
  style: () => ($('p').style.color = 'red'),
  hidden: () => ($('p').hidden = true),
  'a sibling': () => $('p').before(Object.assign(document.createElement('i'), {className: 'red'})),
  'a sheet': () => $('style').append('p {color: red}'),
}

const assigning = (target, values) => () => Object.assign(target, values)

/**
 * Each gets hold of its objects before the first read, and returns a function that makes the edit.
 */
const EDITS_OF_TESTS = {
  'disabled = true': () => assigning($('textarea'), {disabled: true}),
  'href = …': () => assigning($('a'), {href: '#top'}),
  'an edit through a saved style': () => assigning($('p').style, {color: 'red'}),
  'an edit through a saved dataset': () => assigning($('p').dataset, {state: 'on'}),
  'an assignment to a rule': () =>
    assigning([...document.styleSheets[0].cssRules].at(-1).style, {top: '1px'}),
}

function resultTests(host) {
  for (const [kind, edit] of Object.entries(EDITS)) {
    test(`a style that is held across an edit through ${kind} says what the host's would`, () =>
      sameWithAndWithout(host, () => {
        const before = styleOf($('p'))
        edit()
        return [before, styleOf($('p'))].map(({display, color}) => [display, color])
      }))
  }

  for (const [kind, prepare] of Object.entries(EDITS_OF_TESTS)) {
    test(`a test's own style, held across ${kind}, says what the host's would`, () =>
      sameWithAndWithout(host, (window) => {
        $('p').innerHTML = '<textarea></textarea><a></a>'
        $('style').append(':disabled, [href] {color: teal} p {top: 0}')
        const edit = prepare()
        const held = ['p', 'textarea', 'a'].map((tag) => window.getComputedStyle($(tag)))
        const displays = held.map(({display}) => display)
        edit()
        return [displays, held.map(({color, top}) => [color, top])]
      }))
  }

  test('layout properties are the same, as rules and inline styles change', () =>
    sameWithAndWithout(host, () => {
      const read = () => {
        // A mutation, since the host's own cache outlives an edit to a sheet.
        $('p').toggleAttribute('title')
        const {position, overflow, overflowY, transform, willChange} = styleOf($('div'))
        return [position, overflow, overflowY, transform, willChange]
      }
      const edits = [
        () => $('style').append('main div {position: relative; overflow: hidden}'),
        () => $('div').classList.add('red'),
        () => $('style').append('div.red:not(.off) {position: fixed} div:focus {overflow: auto}'),
        () => $('style').append('@media screen {div {transform: none}}'),
        () => $('div').setAttribute('style', 'overflow-y: scroll; will-change: transform'),
        () => $('div').classList.add('off'),
        () => $('style').remove(),
      ]
      return edits.map((edit) => (edit(), read()))
    }))

  test('the result passes for a CSSStyleDeclaration', () =>
    sameWithAndWithout(host, (window) => {
      const style = () => styleOf($('b'))
      return [
        style() instanceof window.CSSStyleDeclaration,
        Object.prototype.toString.call(style()),
        Object.keys(style()),
        Array.from({length: style().length}, (_, index) => style().item(index)),
        style().cssText,
        style().getPropertyValue('DISPLAY'),
        'display' in style(),
        inspect(style(), {depth: -1}),
      ]
    }))

  test("wrong arguments get the host's errors", () =>
    sameWithAndWithout(host, (window) =>
      [[], [null], [{}], [document], [$('p').firstChild]].map((args) => {
        try {
          return window.getComputedStyle(...args).display
        } catch ({message}) {
          return message
        }
      }),
    ))

  test('a mock that came first is left alone', () => {
    const window = open(host, PAGE)
    const mocked = (window.getComputedStyle = () => ({display: 'grid'}))
    delete require.cache[require.resolve('../../../dist/setup')]
    require('../../../dist/setup')
    assert.equal(window.getComputedStyle, mocked)
  })
}

describeEachHost(
  (host) => {
    callerTests(host)
    resultTests(host)
  },
  ['jsdom26', 'jsdom29', 'jsdom31', 'happy-dom'],
)

test("on jsdom 26, a pop-up's reads of layout do not reach the host", () => {
  const window = open('jsdom26', `${PAGE}<style>main {position: relative; overflow: auto}</style>`)
  const hostCalls = setUp(window)
  const {position, overflow, overflowX, transform, contain, filter} = styleOf($('main'))
  assert.deepEqual([position, overflow], ['relative', 'auto'])
  assert.equal(overflowX + transform + contain + filter, '')
  // The one call, on an element outside the page, starts the host's hover tracking.
  const asked = hostCalls().map(([{localName, isConnected}]) => ({localName, isConnected}))
  assert.deepEqual(asked, [{localName: 'p', isConnected: false}])
})

test("a rule that removes a tag's default border is honoured", async () => {
  const page = '<style>* {border: none}</style><textarea></textarea>'
  const width = await sameOnPage('jsdom26', page, () => styleOf($('textarea')).borderBottomWidth)
  assert.equal(width, '')
})

test('what Radix reads of a locked body, a popper and an unplaced node spares the host', () => {
  const css = 'body[data-locked] {overflow: hidden !important} .open {animation-name: fade}'
  const window = open('jsdom29', `<style>${css}</style><div dir="rtl"></div>`)
  const hostCalls = setUp(window)
  document.body.dataset.locked = '1'
  const unplaced = document.createElement('div')
  unplaced.style.animationName = 'spin'
  const read = () => [
    styleOf(document.body).overflow,
    styleOf($('div')).direction,
    styleOf(unplaced).animationName,
  ]
  assert.deepEqual(read(), ['hidden', 'rtl', 'spin'])
  assert.deepEqual(hostCalls(), [])
  unplaced.removeAttribute('style')
  unplaced.className = 'open'
  assert.equal(read()[2], 'fade')
})
