// A host's `:hover` state depends on earlier calls, so each side gets a window of its own.
const assert = require('node:assert/strict')
const {test} = require('node:test')
const upstream = require('upstream-dom')
const {loadSubject} = require('../../differential/campaign')
const {closeWindow, openWindow} = require('../../harness')
const {getComputedStyleAsLibrary} = require('../../harness/as-library')
const {describeEachHost} = require('../../harness/each-host')

const subject = loadSubject()
const PAGE = `
  <style>button {display: none; color: blue} p:hover button {display: block; color: red}</style>
  <p>Invoice <button>Delete</button></p>`

/** Calls `before`, then `read` with the pointer over the row, off it, and over it again. */
async function readings(host, api, {before, read}) {
  const window = openWindow(host, PAGE)
  const [row, button] = ['p', 'button'].map((tag) => window.document.getElementsByTagName(tag)[0])
  before({api, window, row, button})
  const results = ['mouseOver', 'mouseOut', 'mouseOver'].map((event) => {
    api.fireEvent[event](row)
    // As a component would. An edit also empties the host's style cache.
    row.setAttribute('data-event', event)
    return read({api, window, row, button})
  })
  await closeWindow(window)
  return results
}

const countButtons = ({api, row}) => api.queryAllByRole(row, 'button').length
const readColor = ({window, button}) => window.getComputedStyle(button).color

const CASES = {
  'a role query sees a hover that follows another': {before: countButtons, read: countButtons},
  'getComputedStyle sees a hover that follows a role query': {
    before: countButtons,
    read: readColor,
  },
  'getComputedStyle sees a hover that follows a read through the setup file': {
    before({api, window, row}) {
      api.speedUpStyles?.(window)
      assert.equal(getComputedStyleAsLibrary(window, row).display, 'block')
    },
    read: readColor,
  },
  'a text query changes nothing of what getComputedStyle sees': {
    before: ({api, row}) => api.getByText(row, 'Delete'),
    read: readColor,
  },
}

describeEachHost((host) => {
  for (const [title, steps] of Object.entries(CASES)) {
    test(title, async () => {
      const expected = await readings(host, upstream, steps)
      assert.deepEqual(await readings(host, subject, steps), expected)
      if (['jsdom20', 'jsdom26'].includes(host)) assert.notEqual(expected[2], expected[1])
    })
  }
})
