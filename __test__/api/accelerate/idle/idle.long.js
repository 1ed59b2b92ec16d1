const {before, describe} = require('node:test')
const {reactAppWith} = require('../../../install/support/runners')
const {toolEnv} = require('../../../install/support/tools')
const {installVitest} = require('../vitest/support')
const {RUNNERS, sameOrders, sameOutcomes} = require('./same-results')

const PROGRAMS = 40

for (const [version, node] of [
  ['28.1.3', 20],
  ['29.7.0', 22],
  ['30.5.2', 24],
]) {
  describe(`Jest ${version} on Node ${node}`, () => {
    let app
    before(() => {
      const versions = {jest: version, 'jest-environment-jsdom': version, vitest: undefined}
      app = reactAppWith(versions, toolEnv({node}))
    })
    sameOutcomes('jsdom', () => RUNNERS.jest(app, 'jsdom'))
    if (node === 24) sameOrders('node', () => RUNNERS.jest(app, 'node'), PROGRAMS)
  })
}

for (const [version, node] of [
  ['3.2.7', 20],
  ['4.1.12', 24],
  ['5.1.2', 22],
]) {
  describe(`Vitest ${version} on Node ${node}`, () => {
    let app
    before(() => {
      app = installVitest({vitest: version, 'happy-dom': '21.0.4'}, toolEnv({node}))
    })
    sameOutcomes('forks', () => RUNNERS.vitest(app, 'jsdom'))
    sameOutcomes('threads', () => RUNNERS.vitest(app, 'happy-dom', '--pool=threads'))
    sameOutcomes('one worker', () => RUNNERS.vitest(app, 'jsdom', '--no-isolate --maxWorkers=1'))
    if (node === 24) sameOrders('jsdom', () => RUNNERS.vitest(app, 'jsdom'), PROGRAMS)
  })
}
