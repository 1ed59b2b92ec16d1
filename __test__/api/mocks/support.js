// Runs one scenario on upstream and on us, each in a new window that is the global one.
const assert = require('node:assert/strict')
const upstream = require('upstream-dom')
const {loadSubject} = require('../../differential/campaign')
const hosts = require('../../harness')

const subject = loadSubject()

async function inWindow(host, html, run) {
  const window = hosts.openWindow(host, html)
  Object.assign(globalThis, {window, document: window.document})
  try {
    return await run(window)
  } finally {
    delete globalThis.window
    delete globalThis.document
    await hosts.closeWindow(window)
  }
}

/**
 * Returns the `result` that both sides share, and what was `replaced` each time that upstream
 * answered for us. Our side is a new copy of the package, which has yet to probe the host.
 */
async function onBoth(host, html, scenario) {
  const run = (dom) => (window) =>
    scenario({
      dom,
      window,
      body: window.document.body,
      $: (it) => window.document.querySelector(it),
    })
  const expected = await inWindow(host, html, run(upstream))
  const ours = subject.loadFreshCopy()
  const replaced = []
  ours.addFallbackListener((what) => replaced.push(what))
  const result = await inWindow(host, html, run(ours))
  assert.deepEqual(result, expected)
  return {result, replaced}
}

/** Returns the function that undoes it. */
function override(object, name, descriptor) {
  const before = Object.getOwnPropertyDescriptor(object, name)
  Object.defineProperty(object, name, {configurable: true, ...descriptor})
  return () => (before ? Object.defineProperty(object, name, before) : delete object[name])
}

const idsOf = (elements) => elements.map((element) => element.id)

module.exports = {idsOf, inWindow, onBoth, override, subject}
