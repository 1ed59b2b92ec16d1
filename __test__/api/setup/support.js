const assert = require('node:assert/strict')
const {getComputedStyleAsLibrary} = require('../../harness/as-library')
const {open} = require('../edge-cases/support')

const styleOf = (element) => getComputedStyleAsLibrary(window, element)
const $ = (selector) => document.querySelector(selector)

/** Loads the setup file as a runner does for each test file. Returns the calls that reach the host. */
function setUp(window) {
  const calls = []
  const {getComputedStyle} = window
  window.getComputedStyle = (...args) => {
    calls.push(args)
    return getComputedStyle.apply(window, args)
  }
  delete require.cache[require.resolve('../../../dist/setup')]
  require('../../../dist/setup')
  const isOfPage = ([element]) => element?.ownerDocument === window.document
  return ({withProbes} = {}) => calls.splice(0).filter((it) => withProbes || isOfPage(it))
}

/** Runs `scenario` with and without the setup file, and returns the result that both share. */
async function sameOnPage(host, page, scenario) {
  const expected = await scenario(open(host, page))
  const window = open(host, page)
  setUp(window)
  assert.deepEqual(await scenario(window), expected)
  return expected
}

module.exports = {$, setUp, sameOnPage, styleOf}
