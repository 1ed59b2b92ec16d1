// The matchers on one element: their arguments and messages, parsed pages and browser semantics.
const assert = require('node:assert/strict')
const {test} = require('node:test')
const {ENVIRONMENTS} = require('../explain/support')
const {matchers, messageOf, passes} = require('./support')

const environmentsWith = (wanted) =>
  ENVIRONMENTS.filter(({semantics}) => !wanted || semantics === wanted)

test('names, descriptions and roles', () => {
  for (const environment of ENVIRONMENTS) {
    const [button, plain] = environment.open('<button title="Tip">Save</button><p></p>').children
    for (const [matcher, text] of [
      ['toHaveAccessibleName', 'Save'],
      ['toHaveAccessibleDescription', 'Tip'],
    ]) {
      const given = [[], [text], [/^[ST]/], [text.slice(1)], [/x/], [undefined]]
      const verdicts = given.map((args) => passes(matcher, button, ...args))
      assert.deepEqual(verdicts, [true, true, true, false, false, false], environment.name)
      assert.deepEqual([passes(matcher, plain), passes(matcher, plain, '')], [false, true])
    }
    const verdicts = ['button', 'link', undefined].map((it) => passes('toHaveRole', button, it))
    assert.deepEqual(verdicts, [true, false, false], environment.name)
  }
})

test('under browser semantics the role is the computed one', () => {
  for (const environment of environmentsWith('browser')) {
    const body = environment.open('<i role="odd switch checkbox"></i><img alt="A"><main><header>')
    const [fallback, image, main] = body.children
    const rolesOf = (element, ...roles) => roles.filter((it) => passes('toHaveRole', element, it))
    assert.deepEqual(rolesOf(fallback, 'odd', 'switch', 'checkbox'), ['switch'])
    assert.deepEqual(rolesOf(image, 'img', 'image'), ['img', 'image'])
    assert.deepEqual(rolesOf(main.firstChild, 'banner'), [])
  }
})

test('under browser semantics a name that is empty against the look of it is explained', () => {
  for (const environment of environmentsWith('browser')) {
    const body = environment.open('<table><tr><th>Ada</table><button hidden>Go</button><hr>')
    const why = (selector) => messageOf('toHaveAccessibleName', body.querySelector(selector))
    assert.match(why('tr'), /\nA row takes its name from its content only in a grid/)
    assert.match(why('button'), /\nIt is hidden, so its name is empty\.$/)
    assert.match(why('hr'), /Received:\s*$/)
  }
})

/** The page, and why `#it` is not visible: under both semantics, or under each. */
const VISIBILITY = [
  ['<p id="it" aria-hidden="true">A</p>', undefined],
  ['<p id="it" hidden>A</p>', 'It is hidden by the hidden attribute.'],
  [
    '<style>.shut {display: none}</style><nav class="shut"><p id="it">A</p></nav>',
    'Its ancestor <nav class="shut"> hides it, by the rule .shut {display: none}.',
  ],
  ['<div style="opacity: 0"><p id="it">A</p></div>', '<div> hides it, by style="opacity: 0".'],
  [
    '<div style="visibility: hidden"><b><i id="it">A</i></b></div>',
    '<div> hides it, by style="visibility: hidden".',
  ],
  ['<details><summary>A</summary><p id="it">B</p></details>', 'by having no open attribute.'],
  ['<details><summary><b id="it">A</b></summary></details>', undefined],
  ['<details id="it"><summary>A</summary></details>', 'having no open attribute', undefined],
  ['<p id="it" hidden style="display: block">A</p>', 'the hidden attribute', undefined],
  ['<video><a id="it" href="#">A</a></video>', undefined, '<video> hides it, by not rendering it'],
  ['<progress><a id="it" href="#">A</a></progress>', undefined, 'by not rendering it'],
  ['<svg><defs><a id="it" href="#">A</a></defs></svg>', undefined, 'by not rendering it'],
  ['<p style="content-visibility: hidden"><b id="it">A</b></p>', undefined, 'content-visibility'],
  [
    '<p style="visibility: hidden"><b id="it" style="visibility: visible">A</b></p>',
    'style="visibility: hidden"',
    undefined,
  ],
]

for (const [html, ...causes] of VISIBILITY) {
  test(`toBeVisible on ${html}`, () => {
    for (const environment of ENVIRONMENTS) {
      const element = environment.open(html).querySelector('#it')
      const cause = causes.at(environment.semantics === 'browser' ? -1 : 0)
      const message = messageOf('toBeVisible', element)
      assert.equal(passes('toBeVisible', element), !cause, `${environment.name}: ${message}`)
      assert.ok(message.includes(cause ?? 'element is visible'), `${environment.name}: ${message}`)
    }
  })
}

test('under browser semantics visibility goes through shadow roots and slots', () => {
  const shadow = '<slot><b></b></slot><p hidden><slot name="shut"></slot></p>'
  const light = '<i></i><i slot="shut"></i><i slot="none"></i>'
  for (const environment of environmentsWith('browser')) {
    const declared = environment.isLive
      ? ''
      : `<template shadowrootmode="open">${shadow}</template>`
    const host = environment.open(`<div>${declared}${light}</div>`).firstChild
    if (environment.isLive) host.attachShadow({mode: 'open'}).innerHTML = shadow
    const elements = [...host.children, ...host.shadowRoot.querySelectorAll('slot, b')]
    const verdicts = elements.map((element) => passes('toBeVisible', element))
    assert.deepEqual(verdicts, [true, false, false, true, false, false], environment.name)
  }
})

test('where the host cannot compute a style, there is still an answer', () => {
  const body = ENVIRONMENTS[0].open('<style>:focus {opacity: 0}</style><math><mi>x</mi></math>')
  assert.equal(passes('toBeVisible', body.querySelector('mi')), true)
})

test('a detached element is not visible', () => {
  const element = ENVIRONMENTS[0].open('').ownerDocument.createElement('p')
  assert.match(messageOf('toBeVisible', element), /not visible \(element is not in the document\)/)
})

test('a message shows invisible characters', () => {
  const button = ENVIRONMENTS[0].open('<button>Pay&nbsp;now</button>').firstChild
  assert.equal(
    messageOf('toHaveAccessibleName', button, 'Pay now'),
    `expect(element).toHaveAccessibleName()

Expected element to have accessible name:
  Pay now
Received:
  Pay\\u00a0now`,
  )
  assert.match(
    messageOf('toHaveRole', button, 'button'),
    /\.not\.[^]*not to have role:\n {2}button/,
  )
})

test('what is no element is refused, so that .not cannot pass on it', () => {
  const text = ENVIRONMENTS[0].open('Hi').firstChild
  for (const name of Object.keys(matchers)) {
    for (const received of [null, undefined, 'p', [], text]) {
      assert.throws(() => passes(name, received, '- text: Hi'), /must be an HTMLElement or an SVG/)
    }
    assert.throws(() => passes(name, Promise.resolve()), /Is an await missing/)
  }
})
