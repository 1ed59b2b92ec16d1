const {describe, test} = require('node:test')
const assert = require('node:assert/strict')
const {configure, queryAllByRole} = require('../../..')
const {closeWindow, openWindow} = require('../../harness')
const {hostsToTest} = require('../../harness/each-host')

configure({semantics: 'browser'})

const BUTTONS = ['a', 'b', 'c'].map((id) => `<button id="${id}">${id}</button>`).join('')

/** Runs each case on each host, in a page with the buttons a, b and c. */
function testOnEachHost(cases) {
  for (const host of hostsToTest()) {
    describe(host, () => {
      for (const [title, run] of Object.entries(cases)) {
        test(title, async (context) => {
          const window = openWindow(host, BUTTONS)
          context.after(() => closeWindow(window))
          const {document} = window
          const addStyle = (css, parent = document.head) => {
            const style = document.createElement('style')
            style.textContent = css
            return parent.appendChild(style)
          }
          const shows = (ids) => {
            const buttons = queryAllByRole(document.body, 'button')
            assert.equal(buttons.map((it) => it.id).join(''), ids)
          }
          await run({host, window, document, addStyle, shows, context})
        })
      }
    })
  }
}

module.exports = {testOnEachHost}
