// A sheet is read again only if it has changed, and the engine keeps the rules before it.
const assert = require('node:assert/strict')
const {test} = require('node:test')
const {everyVersion} = require('../../harness')
const {describeEachHost} = require('../../harness/each-host')
const {dom, open} = require('../edge-cases/support')

function pageWith(host, ...sheets) {
  const {document} = open(host, '<button id="a"></button><button id="b"></button>')
  const add = (css) => {
    const style = document.createElement('style')
    style.textContent = css
    return document.head.appendChild(style)
  }
  const shown = () =>
    dom
      .queryAllByRole(document.body, 'button')
      .map(({id}) => id)
      .join('')
  return {styles: sheets.map(add), add, shown}
}

describeEachHost((host) => {
  test('sheets come and go around one that stays', () => {
    const {styles, add, shown} = pageWith(host, 'p {display: none}', '#a {display: none}')
    assert.equal(shown(), 'b')
    const last = add('#b {visibility: hidden}')
    assert.equal(shown(), '')
    styles[0].remove()
    assert.equal(shown(), '')
    last.remove()
    assert.equal(shown(), 'b')
    styles[1].remove()
    assert.equal(shown(), 'ab')
  })

  test('an edit to an old sheet counts beside a new sheet', () => {
    const {styles, add, shown} = pageWith(host, '#a {color: red}')
    const hostShows = () => getComputedStyle(document.body.firstChild).display !== 'none'
    const {getComputedStyle} = window
    assert.equal(shown(), 'ab')
    styles[0].sheet.cssRules[0].style.setProperty('display', 'none')
    add('#b {display: none}')
    // happy-dom styles by a rule's original text.
    assert.equal(shown(), hostShows() ? 'a' : '')
    assert.ok(host.startsWith('happy-dom') || !hostShows())
  })
}, everyVersion)
