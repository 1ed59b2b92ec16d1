const assert = require('node:assert/strict')
const dom = require('../../../dist')
const {parseHTML} = require('../../../dist/html')
const hosts = require('../../harness')

const AsyncFunction = (async () => {}).constructor

const live = (host, semantics) => {
  let window
  return {
    name: `${host}, ${semantics}`,
    semantics,
    isLive: true,
    open(html) {
      window ??= hosts.openWindow(host)
      dom.configure({semantics, explain: semantics === 'browser' ? undefined : true})
      window.document.body.innerHTML = html
      return window.document.body
    },
  }
}

const parsed = (semantics) => ({
  name: `a parsed page, ${semantics}`,
  semantics,
  open(html) {
    dom.configure({semantics: undefined, explain: undefined})
    return parseHTML(`<!doctype html><body>${html}`, {semantics}).body
  },
})

/** Each kind of document, under each semantics, with `explain` on. `open` returns the body. */
const ENVIRONMENTS = ['compatible', 'browser'].flatMap((semantics) => [
  live('jsdom26', semantics),
  live('happy-dom', semantics),
  parsed(semantics),
])

function messageOf(query) {
  try {
    query()
  } catch (error) {
    assert.equal(error.name, 'TestingLibraryElementError', error)
    return error.message
  }
  assert.fail('The query did not throw.')
}

/** Runs each suggested call as a user would paste it, and returns what they give. */
async function runSuggestions(message, container) {
  const results = []
  for (const [, wholeDocument, code] of message.matchAll(/^ {4}Try(,[^:]*)?: (.*)$/gm)) {
    const scope = {
      ...dom.within(wholeDocument ? container.ownerDocument.body : container),
      within: dom.within,
    }
    const run = new AsyncFunction(...Object.keys(scope), `'use strict'; return ${code}`)
    results.push(await run(...Object.values(scope)))
  }
  return results
}

/** Compares by identity, and prints little when they differ. */
function assertSameElements(actual, expected, message) {
  const isSame = actual.length === expected.length && actual.every((it, at) => it === expected[at])
  assert.ok(isSame, `The suggestions find other elements:\n${message}`)
}

module.exports = {ENVIRONMENTS, assertSameElements, dom, messageOf, runSuggestions}
