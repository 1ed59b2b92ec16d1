// On generated pages every failed query is explained, and every suggested call finds an element.
// For a longer run, set PAGES to a number of pages.
const assert = require('node:assert/strict')
const {test} = require('node:test')
const {generatedPages} = require('../../differential/pages')
const {dom, runSuggestions} = require('./support')

function failureOf(query) {
  try {
    query()
  } catch (error) {
    if (error.name === 'TestingLibraryElementError') return error.message
  }
}

for (const [host, semantics] of [
  ['jsdom26', 'compatible'],
  ['happy-dom', 'browser'],
]) {
  test(`on ${host}, ${semantics}`, async (t) => {
    t.mock.method(console, 'warn', () => {})
    let suggestions = 0
    for await (const {queries} of generatedPages(host, Number(process.env.PAGES ?? 2))) {
      dom.configure({explain: true, semantics})
      for (const {method, container, args} of queries) {
        const [, kind] = method.split('By')
        const message = kind && failureOf(() => dom[`getBy${kind}`](container, ...args))
        if (!message || message.startsWith('A better query')) continue
        assert.doesNotMatch(message, /No explanation could be made|Ignored nodes/)
        const found = await runSuggestions(message, container)
        assert.ok(
          found.every((it) => it.nodeType === 1) && new Set(found).size === found.length,
          message,
        )
        suggestions += found.length
      }
      dom.configure({explain: undefined, semantics: undefined})
    }
    t.diagnostic(`${suggestions} suggested calls run`)
    assert.ok(suggestions > 40, `${suggestions} suggestions`)
  })
}
