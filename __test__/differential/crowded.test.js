// Sheets and labels so many that the engine takes short cuts, which random scripts seldom reach.
const assert = require('node:assert/strict')
const {test} = require('node:test')
const upstream = require('upstream-dom')
const ferret = require('../..')
const {closeWindow, openWindow} = require('../harness')
const {describeEachHost} = require('../harness/each-host')

const RULES = 50
const ROWS = 6

const repeat = (count, text) =>
  Array.from({length: count}, (_, index) => text.replaceAll('N', index)).join('')

const ROW =
  '<input type="checkbox" id="tN"><div class="pN" data-k="kN-"><button class="kN">N</button></div>'

const SELECTORS = [
  '#tN:checked ~ div',
  '#tN:checked + div > button',
  '#tN:checked ~ .pN, #tN:checked ~ .none',
  'div:has(.kN)',
  'body:has(.kN) .pN',
  'button:has(.kN)',
  'div:nth-child(N)',
  ':where(.pN > :not(:first-child))',
  '[data-k="kN-"]',
  '[data-k*="N-"] button',
  '.PN ~ div',
  '.p3 ~ div',
]

function openPage(context, host, html) {
  const window = openWindow(host, html)
  context.after(() => closeWindow(window))
  return window.document
}

describeEachHost((host) => {
  for (const selector of SELECTORS) {
    test(`${RULES} rules like ${selector}`, (context) => {
      const document = openPage(context, host, repeat(ROWS, ROW))
      // The odd numbers, so that some rows have no rule.
      const rules = Array.from({length: RULES}, (_, index) =>
        selector.replaceAll('N', 2 * index + 1),
      )
      const css = rules.map((it) => `${it} {display: none}`).join('')
      document.head.appendChild(document.createElement('style')).textContent = css
      const shown = (library) =>
        library.queryAllByRole(document.body, 'button').map((it) => it.textContent)
      for (const checked of [[], [3], [1, 4]]) {
        document.querySelectorAll('input').forEach((it, at) => (it.checked = checked.includes(at)))
        // An edit empties the host's caches of styles.
        document.body.append(document.createElement('hr'))
        assert.deepEqual(shown(ferret), shown(upstream), `checked: ${checked}`)
      }
    })
  }

  test('all the labels of a control but one', (context) => {
    const ids = repeat(12, 'lN ').trim()
    const labels = repeat(12, '<b id="lN">w N</b>')
    const {body} = openPage(context, host, `${labels}<input aria-labelledby="${ids}">`)
    const allBut5 = repeat(12, 'w N ').replace('w 5 ', '').trim()
    for (const [matcher, exact, count] of [
      ['4 w 6', false, 1],
      ['w 2 w 3 w 4 w 6 w 7', false, 1],
      ['4 w 7', false, 0],
      ['w 3 w 4 w 6 w 7', true, 0],
      [allBut5, true, 1],
      [/4 w 6/, true, 1],
      [/^w 3 w/, true, 0],
      [/^w 1 w/, true, 1],
    ]) {
      const found = [ferret, upstream].map((it) => it.queryAllByLabelText(body, matcher, {exact}))
      assert.deepEqual([found[0].length, found[1].length], [count, count], String(matcher))
    }
  })
})
