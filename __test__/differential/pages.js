// The generator's documents and queries, for tests that check something other than upstream's answer.
const fc = require('../harness').require('fast-check')
const {loadSubject} = require('./campaign')
const {FEATURES} = require('./generate/script-builder')
const {scripts} = require('./generate/script')
const {Session} = require('./session')

/** Yields each document once its edits are made, with the queries that were drawn for it. */
async function* generatedPages(host, count) {
  const features = Object.keys(FEATURES).filter(
    (name) => !['mocked-styles', 'setup'].includes(name),
  )
  for (const {steps} of fc.sample(scripts(features), {seed: 1, numRuns: count})) {
    const session = new Session({host, subject: loadSubject()})
    const queries = []
    const note = (method, container, ...args) => void queries.push({method, container, args})
    const scope = {...session.scope, check: note, checkFind: note, configure() {}}
    const runAll = (isQuery) => {
      for (const {code} of steps.filter((step) => Boolean(step.isQuery) === isQuery)) {
        try {
          new Function('scope', `with (scope) {${code.replace(/^await /, '')}\n}`)(scope)
        } catch {
          // The host may refuse an edit.
        }
      }
    }
    runAll(false)
    runAll(true)
    try {
      yield {document: session.window.document, queries}
    } finally {
      await session.close()
    }
  }
}

module.exports = {generatedPages}
