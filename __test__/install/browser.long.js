// Needs Chromium: on PATH, or named by CHROMIUM.
const assert = require('node:assert/strict')
const {before, test} = require('node:test')
const {App, installFerretDom, fixture, manifest} = require('./support/app')
const {runTests} = require('./support/runners')

const app = new App().copy(fixture('browser'))

before(() => {
  app.env.CHROMIUM ??= app.attempt('command -v chromium || command -v google-chrome').stdout.trim()
  assert.ok(app.env.CHROMIUM, 'Install Chromium, or set CHROMIUM to its path.')
  app.write({
    'package.json': manifest({
      '@vitest/browser-playwright': '4.1.12',
      playwright: '1.64.1',
      vitest: '4.1.12',
      webpack: '5.114.1',
      'webpack-cli': '6.0.1',
    }),
  })
  installFerretDom(app)
})

test("Vitest's browser mode needs no addon and prints no warning", () => {
  assert.deepEqual(runTests(app, 'npx vitest run'), ['passed: upstream answers in Chromium'])
})

for (const mode of ['development', 'production']) {
  test(`a ${mode} webpack bundle holds no loader, and runs with no warning`, () => {
    // This webpack's minifier breaks upstream's `waitFor`: it drops the brackets in `new (f().C)()`.
    app.run(
      `npx webpack ./bundle-entry.js -o bundle --mode ${mode} --no-optimization-minimize --no-performance --fail-on-warnings`,
    )
    assert.doesNotMatch(app.read('bundle/main.js'), /could not load its native engine/)
    assert.deepEqual(JSON.parse(app.run('node run-bundle.mjs').stdout), {
      scenario: app.readJson('expected.json'),
      checks: {oneState: true, distPath: true},
      logged: [],
    })
  })
}
