// Real libraries and runners on the packed package: the same tests pass whoever answers.
const assert = require('node:assert/strict')
const fs = require('node:fs')
const {before, describe, test} = require('node:test')
const {DOM, fixture, vendor} = require('./support/app')
const {appFor} = require('./support/managers')

/** `tests` counts the one from fixtures/engine-check too. */
const APPS = {
  'Ionic React': {folder: 'ionic', tests: 8},
  Lit: {folder: 'lit', tests: 6},
  'shadow-dom-testing-library': {folder: 'shadow-dom', tests: 9},
  'Angular Testing Library': {folder: 'angular', tests: 3},
  'bun test': {folder: 'bun', tests: 3, manager: 'Bun'},
}

/** The summaries of Jest, Vitest and Bun. */
const PASSED = /^(?:Tests: +| +Tests +| )(\d+) pass/m

for (const [name, {folder, tests, manager = 'npm 11'}] of Object.entries(APPS)) {
  describe(name, () => {
    const {app, add, command} = appFor(manager)
    before(() => {
      app.copy(fixture(folder)).copy(fixture('engine-check'))
      app.run(`${add} ${DOM}@${vendor(app)}`)
    })

    for (const mode of ['js', 'native', 'verify']) {
      test(`passes with FERRET_DOM=${mode}`, () => {
        const log = app.path(`${mode}.log`)
        const env = {FERRET_DOM: mode, FERRET_DOM_VERIFY_LOG: log}
        const {output} = app.with({env}).run(`${command} run test`)
        assert.equal(Number(PASSED.exec(output)?.[1]), tests, output)
        // Verify logs, and does not throw, what it takes for a stale cache in the host.
        assert.equal(fs.existsSync(log) ? fs.readFileSync(log, 'utf8') : '', '')
      })
    }
  })
}
