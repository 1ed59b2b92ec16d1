const {afterEach} = require('node:test')
const hosts = require('../../harness')

process.env.FERRET_DOM = 'native'
const dom = require('../../../dist')
const core = require('../../../dist/core')

const windows = []
let questions = []
core.addQuestionListener((question) => questions.push(question))

/** Opens a window that is the global one until the test ends. */
function open(host, html) {
  const window = hosts.openWindow(host, html)
  windows.push(window)
  Object.assign(globalThis, {window, document: window.document})
  return window
}

/** Why the engine asked the host for a computed style while `run` ran, apart from learning defaults. */
function fallbackReasonsDuring(run) {
  questions = []
  run()
  const reasons = questions.filter(({kind}) => kind === 'style').map(({reason}) => reason)
  return [...new Set(reasons)].filter((reason) => reason !== 'unknown-default')
}

afterEach(async () => {
  delete globalThis.window
  delete globalThis.document
  await Promise.all(windows.splice(0).map(hosts.closeWindow))
})

module.exports = {core, dom, fallbackReasonsDuring, open}
