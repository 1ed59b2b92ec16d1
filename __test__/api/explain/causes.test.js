const assert = require('node:assert/strict')
const {describe, test} = require('node:test')
const groups = require('./cases')
const {ENVIRONMENTS, assertSameElements, dom, messageOf, runSuggestions} = require('./support')

for (const [group, cases] of Object.entries(groups)) {
  describe(group, () => {
    for (const [name, {html, query, says, never, only}] of Object.entries(cases)) {
      test(name, async () => {
        for (const environment of ENVIRONMENTS.filter(
          ({semantics}) => !only || only === semantics,
        )) {
          const body = environment.open(html)
          const message = messageOf(() => query(dom.within(body)))
          const context = `${environment.name}:\n${message}`
          for (const line of says) assert.ok(message.includes(line), `No "${line}" on ${context}`)
          if (never) assert.doesNotMatch(message, never, context)
          const meant = [...body.querySelectorAll('[meant]')]
          assertSameElements(await runSuggestions(message, body), meant, context)
        }
      })
    }
  })
}
