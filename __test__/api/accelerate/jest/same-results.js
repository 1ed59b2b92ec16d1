// What has to hold on every version of Jest.
const assert = require('node:assert/strict')
const fs = require('node:fs')
const {before, test} = require('node:test')
const PROBING_QUERY = require('../probing-query')
const {BABEL, TWO_FILES, assertPasses, fixture, jest} = require('./support')
const {waitUntilFilesAreCacheable, project, repeat} = require('./support')

const IN_DOM = '/** @jest-environment jsdom */\n'

// The tests check line and column numbers in these files, and one has a syntax error.
const UNTRANSFORMED = {
  'plain/first-line.js':
    "exports.fail = () => { throw new Error('first') }\nexports.log = () => console.log('logged')",
  'plain/on-load.js': '\n\n  null.property',
  'plain/named.js':
    "\nexports.fail = () => { throw new Error('named') }\n//# sourceURL=its-own-name.js",
  'plain/broken.js': 'const a = 1\nconst b = (',
  'plain/missing-import.js': "require('./nowhere')",
  'plain/lazy.js': "exports.load = () => import('./on-load')",
}

const REPORTS_PROBES = `
  const {screen} = require('@testing-library/dom')
  test('queries', () => {
    ${PROBING_QUERY}
    require('fs').writeFileSync('probed.json', String(hasProbed))
  })`

module.exports = function sameResults(install, major) {
  let app, modules, reports, esm, styles, patched

  before(() => {
    app = install()
    const exports = {browser: './browser.js', default: './index.js'}
    app.write({
      'node_modules/dual/package.json': {name: 'dual', exports},
      'node_modules/dual/index.js': "module.exports = 'node'",
      'node_modules/dual/browser.js': "module.exports = 'browser'",
      'node_modules/patched/index.js': "module.exports = 'old'",
      'workspace/index.js': "module.exports = 'old'",
    })
    fs.symlinkSync(app.path('workspace'), app.path('node_modules/linked'), 'junction')

    modules = project(app, 'modules', {
      transform: BABEL,
      resolver: fixture('counting-resolver.cjs'),
      moduleNameMapper: {'^@mapped/(.*)$': '<rootDir>/lib/$1'},
    })
    modules.write({
      'lib/rewritten.js': 'module.exports = 0',
      'x-in-dom.spec.js': IN_DOM + modules.read('plain.spec.js'),
    })
    repeat(modules, ['mocked.spec.js', 'plain.spec.js'])

    const reportsConfig = {
      transform: BABEL,
      transformIgnorePatterns: ['/node_modules/', '/plain/'],
      collectCoverageFrom: ['thrower.js'],
      coverageReporters: ['json'],
      prettierPath: null,
    }
    reports = project(app, 'reports', reportsConfig, UNTRANSFORMED)

    const moduleFileExtensions = ['js', 'mjs', 'cjs', 'json', 'node']
    esm = project(app, 'esm', {testEnvironment: 'jsdom', moduleFileExtensions})
    repeat(esm, ['modules.spec.mjs'])

    styles = project(app, 'styles', {testEnvironment: 'jsdom'}, TWO_FILES)

    const spec = `test('is current', () => {
      expect([require('patched'), require('linked')]).toEqual(Array(2).fill(process.env.EXPECTED))
    })`
    patched = project(app, 'patched', {}, {'a.spec.js': spec, 'b.spec.js': spec})
    waitUntilFilesAreCacheable()
  })

  test('mocks, mappers and registries work alike, with a fraction of the work', () => {
    // Jest 27 ignores `exports`.
    const env = {DUAL_IN_DOM: major < 28 ? 'node' : 'browser'}
    // This goes first, while `rewritten.js` is still old enough to be cached.
    const ours = jest(modules, {options: {}, env})
    const plain = jest(modules, {env})
    assertPasses(plain, 36)
    assertPasses(ours, 36)
    assert.equal(ours.work.compiled, 1)
    assert.ok(plain.work.compiled >= 5)
    // Jest's own crawl of the project reads it too.
    assert.ok(ours.work.read <= 2 && plain.work.read >= 5, JSON.stringify([ours.work, plain.work]))
    assert.ok(ours.work.resolved < plain.work.resolved)
    assert.equal(ours.work.storages, 0)
  })

  /** All that a run of the failing tests prints and writes. */
  function reportOf(options, flags) {
    reports.copy(fixture('reports/failing.spec.js'), 'failing.spec.js')
    repeat(reports, ['failing.spec.js'])
    const {report, output} = jest(reports, {
      options,
      node: '',
      flags: `--ci=false --coverage ${flags}`,
    })
    assert.deepEqual([report.numPassedTests, report.numFailedTests], [4, 14], output)
    return {
      messages: report.testResults.map(({message}) => message.split('\n')),
      logged: output.match(/^ +at .*first-line\.js:2.*$/gm),
      inlineSnapshots: reports.read('z-again-failing.spec.js'),
      coverage: reports.readJson('coverage/coverage-final.json'),
    }
  }

  for (const provider of ['babel', 'v8']) {
    test(`stack traces, code frames, inline snapshots and ${provider} coverage are the same`, () => {
      const flags = `--coverageProvider=${provider}`
      const plain = reportOf(undefined, flags)
      assert.match(plain.messages[1].join('\n'), /> 2 \|.*RangeError[^]*thrower\.js:2:\d+/)
      assert.match(plain.inlineSnapshots, /toMatchInlineSnapshot\(`"even"`\)/)
      assert.equal(plain.logged.length, 2)
      assert.deepEqual(Object.values(plain.coverage[reports.path('thrower.js')].f), [4, 0])
      assert.deepEqual(reportOf({}, flags), plain)
    })
  }

  test('ES modules and import() work alike', () => {
    const node = '--experimental-vm-modules'
    assertPasses(jest(esm, {node}), 8)
    assertPasses(jest(esm, {node, options: {}}), 8)
  })

  test('aria-query builds the same tables with far fewer reads of a global', () => {
    const folder = project(app, 'tables', {})
    const [plain, ours] = [undefined, {}].map((options) => {
      assertPasses(jest(folder, {options}), 1)
      return folder.readJson('seen.json')
    })
    assert.deepEqual([ours.tables, ours.frame], [plain.tables, plain.frame])
    assert.ok(ours.reads < plain.reads / 10, `${ours.reads} against ${plain.reads}`)
  })

  test('each option turns off its own part', () => {
    for (const [options, STYLES, compiled] of [
      [{modules: false}, 'on', 2],
      [{styles: false}, 'off', 1],
    ]) {
      const run = jest(styles, {options, env: {STYLES}})
      assertPasses(run, 4)
      assert.equal(run.work.compiled, compiled)
    }
  })

  test('a patch that keeps size and time stamp is seen, in node_modules or a linked package', () => {
    const files = ['node_modules/patched/index.js', 'workspace/index.js']
    for (const EXPECTED of ['old', 'new']) {
      for (const file of files) {
        app.write({[file]: `module.exports = '${EXPECTED}'`})
        fs.utimesSync(app.path(file), 1e9, 1e9)
      }
      assertPasses(jest(patched, {options: {}, env: {EXPECTED}}), 2)
    }
  })

  test('probes are kept for the next run, until the host or their file changes', () => {
    const files = {
      'a.spec.js': REPORTS_PROBES,
      'custom.spec.js': `/** @jest-environment ./environment.js */${REPORTS_PROBES}`,
      'environment.js': `const Base = require('jest-environment-jsdom')
        module.exports = class extends (Base.default ?? Base) {}`,
    }
    const config = {testEnvironment: 'jsdom', cacheDirectory: '<rootDir>/cache'}
    const folder = project(app, 'probes', config, files)
    const probesIn = (flags) => {
      assertPasses(jest(folder, {options: {}, flags}), 1)
      return folder.readJson('probed.json')
    }
    assert.deepEqual(['custom.spec', 'a.spec', 'a.spec'].map(probesIn), [true, true, false])

    const [name] = fs.readdirSync(folder.path('cache/ferret-dom'))
    const kept = `cache/ferret-dom/${name}`
    folder.write({[kept]: folder.read(kept).replaceAll('visible', 'hidden')})
    assert.equal(probesIn('a.spec'), true)
    // As a patch to one of the host's dependencies would.
    fs.utimesSync(app.path('node_modules/symbol-tree/lib/SymbolTree.js'), new Date(), new Date())
    assert.equal(probesIn('a.spec'), true)
    assert.equal(probesIn('a.spec --no-cache'), true)
    fs.chmodSync(folder.path('cache/ferret-dom'), 0o777)
    assert.equal(probesIn('a.spec'), process.platform !== 'win32')
  })

  test('--preset accelerates a plain configuration, unless FERRET_DOM is js', () => {
    const flags = '--preset @testing-library/dom'
    for (const [env, compiled] of [
      [{STYLES: 'on'}, 1],
      [{STYLES: 'off', FERRET_DOM: 'js'}, 2],
    ]) {
      const run = jest(styles, {flags, env})
      assertPasses(run, 4)
      assert.equal(run.work.compiled, compiled)
    }
  })

  test('jestStatus finds every seam', () => {
    const {version, parts} = require('./status')(app.dir)
    assert.equal(parseInt(version), major)
    assert.deepEqual(parts, {
      modules: {on: true},
      styles: {on: true},
      idle: {on: true},
      tiering: {on: true},
    })
  })

  return () => app
}
