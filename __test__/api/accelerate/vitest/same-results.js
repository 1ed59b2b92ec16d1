// What has to hold on every version of Vitest. Each function is one test, and takes the app.
const assert = require('node:assert/strict')
const fs = require('node:fs')
const {assertPasses, cacheFiles, project, vitest} = require('./support')

const ON = {options: {}}
/** The second accelerated run has the first one's cache. */
const THREE_RUNS = [{}, ON, ON]

function mocks(app, flags = '') {
  const folder = project(
    app,
    'mocks',
    `{
      plugins: [...plugins, {name: 'virtual', resolveId: (id) => id === 'virtual:nowhere' ? id : null}],
      resolve: {alias: {aliased: 'commonjs/lib/folder/index.js'}},
      test: {globals: true},
    }`,
  )
  folder.write({'again.spec.js': folder.read('plain.spec.js')})
  for (const run of THREE_RUNS) assertPasses(vitest(folder, {...run, flags}), 12)
  assert.equal(cacheFiles(folder).length, 1)
}

function reportsProject(app) {
  const folder = project(app, 'reports').write({
    'node_modules/failing/package.json': {},
    'node_modules/failing/later.cjs': `exports.fail = () => {\n  throw new Error('later')\n}`,
    'node_modules/failing/later.mjs': `export const fail = () => {\n  throw new Error('later')\n}`,
    'node_modules/failing/at-once.cjs': `require('./throws.cjs')`,
    'node_modules/failing/throws.cjs': `throw new Error('at once')`,
    'node_modules/failing/missing.cjs': `require('./none.cjs')`,
    'packages/linked/package.json': {name: 'linked', type: 'module', main: 'index.js'},
    'packages/linked/index.js': `export const linked = (it) => (it ? 'given' : 'first')`,
  })
  fs.symlinkSync('../packages/linked', folder.path('node_modules/linked'))
  return folder
}

function failuresAndSnapshots(app) {
  const folder = reportsProject(app)
  const original = folder.read('passing.spec.js')
  const [plain, ...accelerated] = THREE_RUNS.map((run) => {
    folder.write({'passing.spec.js': original})
    const {output} = vitest(folder, {...run, flags: '--update'})
    const failures = /Failed Tests[^]*\[5\/5\]/.exec(output)?.[0]
    return {failures, written: folder.read('passing.spec.js')}
  })
  assert.match(plain.failures, /later\.cjs:2:9[^]*later\.mjs:2:9[^]*throws\.cjs:1:7/)
  assert.match(plain.written, /"first"/)
  for (const result of accelerated) assert.deepEqual(result, plain)

  folder.write({'packages/linked/index.js': `export const linked = () => 'edited'`})
  assert.match(vitest(folder, {...ON, flags: 'passing'}).output, /\+\s+"edited"/)
}

function coverage(app, provider) {
  const folder = reportsProject(app)
  const flags = `passing --update --coverage.enabled --coverage.provider=${provider} --coverage.reporter=json`
  // A cache from a run without coverage is the likeliest to spoil it.
  vitest(folder, {...ON, flags: 'passing --update'})
  const [plain, accelerated] = [{}, ON].map((run) => {
    assertPasses(vitest(folder, {...run, flags}), 1)
    return folder.readJson('coverage/coverage-final.json')
  })
  assert.deepEqual(Object.values(plain[folder.path('branches.js')].f).sort(), [0, 1])
  assert.deepEqual(accelerated, plain)
}

function projects(app, key = 'projects') {
  const folder = project(
    app,
    'styles',
    `{plugins, test: {${key}: [
      {extends: true, test: {name: 'extending', ...TEST}},
      {test: {name: 'separate', ...TEST}},
      {plugins: [accelerate({styles: false})], test: {name: 'own', ...TEST}},
    ]}}`.replaceAll('TEST', `{globals: true, environment: 'jsdom', include: ['styles.spec.js']}`),
  )
  assertPasses(vitest(folder, ON), 3)
  assert.deepEqual(
    ['extending', 'separate', 'own'].map((name) => folder.readJson(`seen-${name}.json`)),
    [true, true, false].map((styles) => ({styles, modules: true})),
  )
}

const stylesProject = (app, more = '') =>
  project(app, 'styles', `{plugins, test: {globals: true, environment: 'jsdom', ${more}}}`)

module.exports = {ON, coverage, failuresAndSnapshots, mocks, projects, stylesProject}
