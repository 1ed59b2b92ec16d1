// On jsdom 29 and later, only the rules that a sheet's text shows to matter are read from the host.
// There and on happy-dom, most of a large sheet's declarations are read only once their rule matches.
const assert = require('node:assert/strict')
const {test} = require('node:test')
const {describeEachHost} = require('../../harness/each-host')
const {dom, fallbackReasonsDuring, open} = require('../edge-cases/support')

const FILLER = Array.from({length: 20}, (_, index) => `.f${index} {color: red}`).join('\n')

/** The sheet comes after the first query, as in a test that renders it. */
function pageWith(host, css) {
  const {document} = open(host, '<button id="a"></button><button id="b"></button>')
  const shown = () =>
    dom
      .queryAllByRole(document.body, 'button')
      .map(({id}) => id)
      .join('')
  assert.equal(shown(), 'ab')
  const style = document.head.appendChild(document.createElement('style'))
  style.textContent = css
  return {style, shown}
}

describeEachHost(
  (host) => {
    test('a rule counts after others that the host has dropped', () => {
      const css = `${FILLER} @unknown {a {top: 0}} a:: {top: 0} @nothing x; #a {display: none} ${FILLER}`
      assert.equal(pageWith(host, css).shown(), 'b')
    })

    test('a rule counts inside a group', () => {
      const css = `${FILLER} @media all {${FILLER} #b {visibility: hidden}}`
      assert.equal(pageWith(host, css).shown(), 'a')
    })

    test('a rule counts in a sheet whose text set nothing that hides', () => {
      const {style, shown} = pageWith(host, '#a {color: red}')
      assert.equal(shown(), 'ab')
      style.sheet.cssRules[0].style.setProperty('display', 'none')
      assert.equal(shown(), 'b')
    })

    test('an inserted rule counts for what its text sets, and for what is set later', () => {
      const {style, shown} = pageWith(host, '')
      style.sheet.insertRule('#a {color: red}')
      style.sheet.insertRule('#b {color: red}', 1)
      style.sheet.insertRule('@media all {#a {DISPLAY: none}}', 2)
      assert.equal(shown(), 'b')
      style.sheet.cssRules[1].style.visibility = 'hidden'
      assert.equal(shown(), '')
    })

    test('a property counts in capitals or with an escape', () => {
      assert.equal(pageWith(host, '#a {DISPLAY: none}').shown(), 'b')
      const {style, shown} = pageWith(host, '#a {d\\69 splay: none}')
      const {display} = style.ownerDocument.defaultView.getComputedStyle(document.body.firstChild)
      assert.equal(shown(), display === 'none' ? 'b' : 'ab')
    })

    test('a rule that was not read counts once it is edited', () => {
      const {style, shown} = pageWith(
        host,
        `${FILLER} #a {color: red} @media all {#b {color: red}}`,
      )
      assert.equal(shown(), 'ab')
      style.sheet.cssRules[20].style.display = 'none'
      assert.equal(shown(), 'b')
      style.textContent += ' '
      assert.equal(shown(), 'ab')
      style.sheet.cssRules[21].insertRule('#b {display: none}')
      assert.equal(shown(), 'a')
    })
  },
  ['jsdom29', 'jsdom31'],
)

const UNUSED = Array.from({length: 40}, (_, index) => `.u${index} {display: none}`).join('\n')

describeEachHost(
  (host) => {
    test('a late rule of a large sheet counts once it matches, and without a computed style', () => {
      const {shown} = pageWith(host, `${UNUSED} .off {display: none} .on {display: block}`)
      assert.equal(shown(), 'ab')
      const reasons = fallbackReasonsDuring(() => {
        document.getElementById('a').className = 'off'
        document.getElementById('b').className = 'on'
        assert.equal(shown(), 'b')
      })
      assert.deepEqual(reasons, [])
    })

    test('rules count as they are when they come to match', () => {
      const {style, shown} = pageWith(host, `${UNUSED} .off {display: block}`)
      assert.equal(shown(), 'ab')
      style.sheet.deleteRule(40)
      style.sheet.insertRule('.off {display: none}', 40)
      document.getElementById('a').className = 'off'
      assert.equal(shown(), 'b')
    })

    test('many rules come to match, one query after another', () => {
      const rule = (_, index) => `.r${index} {display: ${index % 2 ? 'none' : 'block'}}`
      const {shown} = pageWith(host, Array.from({length: 100}, rule).join(''))
      for (let index = 0; index < 100; index++) {
        document.getElementById('a').className = `r${index}`
        assert.equal(shown(), index % 2 ? 'b' : 'ab')
      }
    })
  },
  ['jsdom29', 'jsdom31', 'happy-dom'],
)
