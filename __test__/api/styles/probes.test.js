// A file of its own: what a probe finds is kept for the process.
const assert = require('node:assert/strict')
const {test} = require('node:test')
const {dom, open} = require('../edge-cases/support')

test('on jsdom 26, the host styles nothing for a page with no sheet', () => {
  const window = open('jsdom26', '<form><button>Go</button></form>')
  const {body, head} = window.document
  const hostStyle = window.getComputedStyle
  const styled = []
  window.getComputedStyle = function (...args) {
    styled.push(args[0])
    return hostStyle.apply(this, args)
  }

  assert.equal(dom.getByRole(body, 'button', {name: 'Go'}).localName, 'button')
  // The one call with an element starts the host's hover tracking, and is cut short.
  assert.equal(styled.filter(Boolean).length, 1)

  head.innerHTML = '<style>form {display: none}</style>'
  assert.equal(dom.queryByRole(body, 'button'), null)
})
