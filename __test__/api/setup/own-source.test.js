// A project's own calls of getComputedStyle, on the hosts where a style is a snapshot.
const assert = require('node:assert/strict')
const {test} = require('node:test')
const {describeEachHost} = require('../../harness/each-host')
const {open} = require('../edge-cases/support')
const {$, setUp, sameOnPage, styleOf} = require('./support')

const PAGE = `
  <style>.other, .box .other:hover {color: red} @font-face {font-family: a}</style>
  <main style="color: teal; visibility: hidden">
    <div class="box" style="position: fixed; overflow: auto"><ul dir="rtl"></ul><button></button></div>
  </main>`

const same = (host, scenario) => sameOnPage(host, PAGE, scenario)
const entries = (style) => Array.from(style, (name) => [name, style.getPropertyValue(name)])

/** The calls that reach the host for an element that is or was in the page. */
function callsDuring(host, prepare) {
  const window = open(host, PAGE)
  const takeCalls = setUp(window)
  // The first read starts the host's hover tracking.
  assert.ok(styleOf($('main')).display)
  const run = prepare(window)
  takeCalls()
  run()
  return takeCalls().length
}

const EDITS = {
  'its inline style': () => ($('div').style.cssText = 'position: static; color: blue'),
  "an ancestor's inline style": () => $('main').removeAttribute('style'),
  'a class that a rule needs': () => $('button').classList.add('other'),
  'a new rule': () => document.styleSheets[0].insertRule('button {position: absolute}'),
  'a selector': () => (document.styleSheets[0].cssRules[0].selectorText = 'div, button'),
  'an attribute': () => ($('button').hidden = true),
  'the focus': () => $('button').focus(),
  'its place': () => document.body.append($('button')),
  'the whole page': () => $('main').remove(),
  'the state of the window': () => window.close(),
}

function tests(host) {
  test("a pop-up's reads do not reach the host", () => {
    const calls = callsDuring(host, ({getComputedStyle}) => () => {
      const {position, overflow, transform, visibility} = getComputedStyle($('div'))
      assert.deepEqual([position, overflow, visibility], ['fixed', 'auto', 'hidden'])
      assert.ok(!transform)
      assert.equal(getComputedStyle($('ul')).getPropertyValue('direction'), '')
      $('button').focus()
      assert.equal(getComputedStyle($('button')).overflow, '')
    })
    assert.equal(calls, 0)
  })

  test('where a rule may apply, the host is asked at the call', () => {
    const calls = callsDuring(host, ({getComputedStyle}) => {
      $('main').className = 'other'
      return () => getComputedStyle($('button'))
    })
    assert.equal(calls, 1)
  })

  for (const [kind, edit] of Object.entries(EDITS)) {
    test(`a style keeps its values after a change of ${kind}`, () =>
      same(host, ({getComputedStyle}) => {
        const held = ['div', 'button'].map((tag) => getComputedStyle($(tag)))
        edit()
        return held.map((it) => [it.position, it.display, it.visibility, it.color, entries(it)])
      }))
  }

  test('a style has what a copy would lack: rules for siblings, and values that do not parse back', () =>
    same(host, ({getComputedStyle}) => {
      $('style').append('ul + button {top: 1px}')
      const bySibling = getComputedStyle($('button'))
      $('style').remove()
      $('div').style.setProperty('--a', '1; left: 2px')
      const byValue = getComputedStyle($('div'))
      $('main').remove()
      return [entries(bySibling), entries(byValue)]
    }))

  test('a style keeps the outline of the focus, and gives it to no other', () =>
    same(host, ({getComputedStyle}) => {
      const before = getComputedStyle($('button'))
      // A mutation, since the host's own cache outlives a move of the focus.
      $('main').id = 'a'
      $('button').focus()
      const focused = getComputedStyle($('button'))
      const seen = [entries(getComputedStyle($('button')))]
      $('button').blur()
      seen.push(entries(before), entries(focused))
      assert.notDeepEqual(seen[1], seen[2])
      return seen
    }))

  test('a style meets no mock that is set up after the call', (t) =>
    same(host, ({getComputedStyle, Element, CSSStyleDeclaration}) => {
      const style = getComputedStyle($('button'))
      const mocks = [
        ...['getAttribute', 'setAttribute', 'removeAttribute'].map((it) => [Element, it]),
        [CSSStyleDeclaration, 'setProperty'],
      ].map(([{prototype}, name]) => t.mock.method(prototype, name, () => null).mock)
      try {
        return [style.visibility, entries(style), mocks.map((it) => it.callCount())]
      } finally {
        t.mock.reset()
      }
    }))

  test('elements of one kind keep their own layout, and a later spy sees each read', (t) =>
    same(host, ({getComputedStyle, CSSStyleDeclaration}) => {
      const held = ['top: 1px', 'top: 2px', '', 'top: 1px'].map((text) => {
        $('div').style.cssText = text
        const style = getComputedStyle($('div'))
        return [style, style.top]
      })
      const {mock} = t.mock.method(CSSStyleDeclaration.prototype, 'getPropertyValue', () => 'a')
      try {
        return [held.map(([style, top]) => [top, style.top]), mock.callCount()]
      } finally {
        t.mock.reset()
      }
    }))

  test('a style can be spied on, frozen and compared', (t) =>
    same(host, ({getComputedStyle}) => {
      const [spied, frozen] = [getComputedStyle($('div')), getComputedStyle($('div'))]
      const original = spied.getPropertyValue.bind(spied)
      spied.getPropertyValue = t.mock.fn((name) => original(name))
      Object.freeze(frozen)
      return [
        spied.getPropertyValue('color'),
        spied.getPropertyValue.mock.callCount(),
        [Object.isFrozen(frozen), frozen.position, Object.keys(frozen)],
      ]
    }))

  test('user-event leaves a removed element without the host, unless something sets pointer-events', async () => {
    const removed = () => {
      const button = $('button')
      $('main').remove()
      return button
    }
    const calls = callsDuring(host, () => {
      const button = removed()
      return () => styleOf(button).pointerEvents
    })
    assert.equal(calls, 0)
    for (const edit of [
      () => {},
      () => ($('main').style.pointerEvents = 'none'),
      () => $('style').append('.box {pointer-events: none}'),
    ]) {
      await same(host, () => {
        edit()
        const button = removed()
        return [button, button.parentElement].map((it) => styleOf(it).pointerEvents)
      })
    }
  })

  test('a style that is never read starts the tracking of :hover', () =>
    same(host, ({getComputedStyle, MouseEvent}) => {
      getComputedStyle($('div'))
      $('button').dispatchEvent(new MouseEvent('mouseover', {bubbles: true}))
      $('style').append('button:hover {top: 1px}')
      return getComputedStyle($('button')).top
    }))
}

describeEachHost(tests, ['jsdom16', 'jsdom20', 'jsdom26'])

test('one probe gives all the defaults of a kind of element', () => {
  const window = open('jsdom26', '<main><kbd></kbd></main>')
  const takeCalls = setUp(window)
  const {display, visibility, opacity, pointerEvents} = styleOf($('kbd'))
  assert.deepEqual([display, visibility, opacity, pointerEvents], ['', 'visible', '', 'auto'])
  const probes = takeCalls({withProbes: true}).filter(([it]) => it?.localName === 'kbd')
  assert.deepEqual(
    probes.map(([it]) => it.ownerDocument === document),
    [false],
  )
})
