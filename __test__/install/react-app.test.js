// The first thing a user does: the tarball under upstream's name, beside React Testing Library 16.
const assert = require('node:assert/strict')
const path = require('node:path')
const {before, test} = require('node:test')
const {App, installFerretDom, fixture, tempDir} = require('./support/app')
const {REACT_APP_OUTCOMES, runTests} = require('./support/runners')

// The folder has the name that fixtures/mapped maps.
const app = new App({dir: path.join(tempDir('app'), 'my-lib')}).copy(fixture('react-app'))
before(() => installFerretDom(app))

test('npm finds the tree valid, with one copy under the name', () => {
  const copies = app.run('npm ls --all --parseable @testing-library/dom').stdout.trim()
  assert.equal(copies, app.path('node_modules/@testing-library/dom'))
})

test('Jest 30 passes with no act warning and no open handle', () => {
  assert.deepEqual(runTests(app, 'npx jest --detectOpenHandles'), REACT_APP_OUTCOMES)
})

test('Vitest 4 passes with no act warning', () => {
  assert.deepEqual(runTests(app, 'npx vitest run'), REACT_APP_OUTCOMES)
})

for (const command of ['jest -c jest.mapped.config.js', 'vitest run -c vitest.mapped.config.mjs']) {
  test(`a mapping of the folder's own name leaves the addon alone: ${command}`, () => {
    assert.deepEqual(runTests(app.copy(fixture('mapped')), `npx ${command}`), [
      'passed: the library, imported by its name, is queried natively',
    ])
  })
}

// These need the real runners too, and share this install.
require('../api/wait/in-runners')(app)
require('../api/matchers/in-runners')(app)
require('../api/cli/in-runners')(app)

test('doctor runs under the alias, and finds nothing to fix', () => {
  const {stdout} = app.run('npx ferret-dom doctor')
  assert.match(stdout, /^Engine: native/m)
  assert.match(stdout, /@testing-library\/react@16\S+ -> ferret-dom@/)
})

// Each resolution compiles the same sources in every module format that it knows.
const RESOLUTIONS = {
  node10: {module: 'commonjs', extensions: ['ts']},
  node16: {module: 'node16', extensions: ['cts', 'mts']},
  bundler: {module: 'preserve', extensions: ['cts', 'mts']},
}

for (const [moduleResolution, {module, extensions}] of Object.entries(RESOLUTIONS)) {
  test(`the types resolve under ${moduleResolution}`, () => {
    const files = {}
    for (const name of ['custom-queries', 'additions']) {
      for (const extension of extensions) {
        files[`checked/${name}.${extension}`] = app.read(`types/${name}.ts`)
      }
    }
    const compilerOptions = {
      module,
      moduleResolution,
      target: 'es2022',
      strict: true,
      noEmit: true,
      skipDefaultLibCheck: true,
      types: [],
    }
    app.write({...files, 'tsconfig.json': {compilerOptions, files: Object.keys(files)}})
    app.run(`node "${require.resolve('typescript/bin/tsc')}"`)
  })
}
