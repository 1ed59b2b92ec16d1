// The cascade caches some values between queries. Every kind of edit has to invalidate them.
const assert = require('node:assert/strict')
const {computeRole, queryAllByRole} = require('../../..')
const {testOnEachHost} = require('./support')

const markBody = ({body}) => body.classList.add('on')
const markA = (document) => document.getElementById('a').classList.add('on')

/** Each sheet hides b only after its edit. */
const EDITS = {
  'its class': ['.on { display: none }', (_, b) => b.classList.add('on')],
  'its attribute': ['[data-on] { display: none }', (_, b) => (b.dataset.on = '')],
  'its style': ['button { display: block }', (_, b) => (b.style.display = 'none')],
  'its state': ['#b:focus { display: none }', (_, b) => b.focus()],
  'its content': ['#b:empty { display: none }', (_, b) => b.firstChild.remove()],
  'an ancestor': ['.on #b { display: none }', markBody],
  'an ancestor in :is()': ['#b:is(.on *) { display: none }', markBody],
  'an ancestor in :not()': ['#b:not(body:not(.on) > *) { display: none }', markBody],
  'a nesting parent': ['.on { #b { display: none } }', markBody],
  'a sibling': ['.on + button { display: none }', markA],
  'a variable': ['.on { --b: none } #b { display: var(--b, block) }', markBody],
  'a scope': ['@scope (.on) { #b { display: none } }', markBody],
  'a container': ['.on { --b: 1 } @container style(--b: 1) { #b { display: none } }', markBody],
  inheritance: ['.on { visibility: hidden } #a, #c { visibility: visible }', markBody],
  'the size of the window': [
    '@media (width < 600px) { #b { display: none } }',
    ({defaultView}) => Object.defineProperty(defaultView, 'innerWidth', {value: 500}),
  ],
  'a shadow root that takes it': [
    'button { visibility: visible }',
    ({body}) => {
      body.attachShadow({mode: 'open'}).innerHTML =
        '<style>::slotted(#b) { display: none }</style><slot></slot>'
    },
  ],
}

testOnEachHost({
  ...Object.fromEntries(
    Object.entries(EDITS).map(([title, [css, edit]]) => [
      `a value follows ${title}`,
      ({document, addStyle, shows}) => {
        addStyle(css)
        shows('abc')
        edit(document, document.getElementById('b'))
        shows('ac')
      },
    ]),
  ),

  'a value follows a move into the document'({document, addStyle, shows}) {
    addStyle('#d { display: none }')
    const box = document.createElement('div')
    box.innerHTML = '<button id="d">d</button>'
    assert.equal(queryAllByRole(box, 'button').length, 1)
    document.body.append(box)
    shows('abc')
  },

  'what is supposed in order to name one element does not reach the next'({document}) {
    document.body.innerHTML = `
      <div aria-hidden="true"><button><b id="text">Old</b></button></div>
      <button id="new">New</button>
      <button id="user" aria-labelledby="text"></button>
      <div hidden><p role="button"><i role="button">Old</i></p></div>`
    const named = (name, hidden) =>
      queryAllByRole(document.body, 'button', {name, hidden}).map(({id}) => id)
    assert.deepEqual(named('Old', false), ['user'])
    assert.deepEqual(named('Old', true), ['user'])
  },

  'a query finds each table part and drawing by its computed role'({document}) {
    document.body.innerHTML = `
      <table><tr><th>A</th><th>B</th></tr><tr><th>C</th><td>D</td><td role="button"></td></tr></table>
      <table role="grid"><tr><td>A</td></tr></table>
      <table role="none"><tr><th>A</th><td>B</td></tr></table>
      <svg></svg>
      <svg><a href="/"><text>A</text></a><g aria-label="A"><rect aria-label="B"/></g>
        <use aria-label="C"/><image aria-label="D"/></svg>`
    for (const element of document.body.querySelectorAll('*')) {
      const role = computeRole(element)
      assert.ok(queryAllByRole(document.body, role).includes(element), role)
    }
  },
})
