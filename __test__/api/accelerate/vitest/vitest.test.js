const assert = require('node:assert/strict')
const fs = require('node:fs')
const path = require('node:path')
const {before, test} = require('node:test')
const {accelerate} = require('../../../../dist/vitest')
const PROBING_QUERY = require('../probing-query')
const same = require('./same-results')
const {assertPasses, cacheFiles, installVitest, project, vitest} = require('./support')

let app
before(() => {
  app = installVitest()
})

test('mocks work as before, and no state passes between files', () => same.mocks(app))
test('failures and inline snapshots are the same', () => same.failuresAndSnapshots(app))
test("a project takes the root's options, unless it has its own", () => same.projects(app))

test('old caches are dropped once all of them pass 256 MB, and --no-cache keeps none', () => {
  const folder = project(app, 'empty').write({'a.spec.js': `import 'shared'; test('a', () => {})`})
  assertPasses(vitest(folder, {...same.ON, flags: '--no-cache'}), 1)
  assert.deepEqual(cacheFiles(folder), [])

  vitest(folder, same.ON)
  const [own] = cacheFiles(folder)
  assert.equal(fs.statSync(path.dirname(own)).mode & 0o777, 0o700)
  const others = ['older', 'newer'].map((name, age) => {
    const file = path.join(path.dirname(own), `${name}.pack`)
    fs.writeFileSync(file, '')
    fs.truncateSync(file, 150 * 2 ** 20)
    fs.utimesSync(file, age, age)
    return file
  })
  assertPasses(vitest(folder, same.ON), 1)
  assert.deepEqual(cacheFiles(folder).sort(), [own, others[1]])
})

test('probes are reused until the host or their file changes, and no test sees where they are kept', () => {
  const spec = `
    import {screen} from '@testing-library/dom'
    test('a', () => {
      expect(Object.keys(process.env).filter((it) => it.startsWith('FERRET_DOM_VITEST'))).toEqual([])
      ${PROBING_QUERY}
      console.log(hasProbed ? 'PROBED' : 'REUSED')
    })`
  const config = "{plugins, test: {globals: true, environment: 'jsdom', maxWorkers: 1}}"
  const folder = project(app, 'empty', config).write({'a.spec.js': spec, 'b.spec.js': spec})
  const outcomesWith = (flags, count = 1) => {
    const run = vitest(folder, {...same.ON, flags})
    assertPasses(run, count)
    return run.output.match(/^(PROBED|REUSED)$/gm).join()
  }
  assert.equal(outcomesWith('', 2), 'PROBED,REUSED')
  assert.equal(outcomesWith('a.spec'), 'REUSED')

  const kept = path.join(path.dirname(cacheFiles(folder)[0]), '0.probes')
  fs.writeFileSync(kept, fs.readFileSync(kept, 'utf8').replaceAll('visible', 'hidden'))
  assert.equal(outcomesWith('a.spec'), 'PROBED')

  // As a patch to one of the host's dependencies would.
  fs.utimesSync(app.path('node_modules/symbol-tree/lib/SymbolTree.js'), new Date(), new Date())
  assert.equal(outcomesWith('a.spec'), 'PROBED')
})

test('wrong options get a clear error', () => {
  assert.throws(() => accelerate({module: false}), /has no option "module"/)
  assert.throws(() => accelerate({styles: 'no'}), /styles must be true or false/)
  assert.throws(() => accelerate([]), /must be an object, and are an array/)
})

test('with FERRET_DOM=js the plugin has no hook', (t) => {
  const saved = process.env
  t.after(() => (process.env = saved))
  process.env = {...saved, FERRET_DOM: 'native'}
  assert.ok(accelerate().config)
  process.env = {...saved, FERRET_DOM: 'js'}
  assert.equal(accelerate().config, undefined)
})
