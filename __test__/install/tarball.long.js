const assert = require('node:assert/strict')
const {test} = require('node:test')
const {App, DOM, manifest, tarball, vendor} = require('./support/app')
const {appFor, managerNames} = require('./support/managers')
const {SMOKE_DEPENDENCIES, assertAnswers} = require('./support/smoke')
const {toolEnv, toolPath} = require('./support/tools')

for (const name of managerNames) {
  test(`${name} puts the tarball in upstream's place, and back`, () => {
    const {app, add, command} = appFor(name)
    app.write({'package.json': manifest({...SMOKE_DEPENDENCIES, [DOM]: '10.4.2'})})
    app.run(`${command} install`)
    app.run(`${add} ${DOM}@${vendor(app)}`)
    assertAnswers(app, command)

    app.run(`${add} ${DOM}@10.4.2`)
    const node = command === 'yarn' ? 'yarn node' : 'node'
    const {stdout} = app.run(`${node} -p "typeof require('@testing-library/react').engine"`)
    assert.match(stdout, /^undefined$/m)
  })

  test(`${name} installs the tarball in a workspace, with scripts off`, () => {
    const {app, command, noScripts} = appFor(name)
    const spec = vendor(app).replace('file:', 'file:../../')
    app.write({
      'package.json': {name: 'root', private: true, workspaces: ['packages/*']},
      ...(command === 'pnpm' && {'pnpm-workspace.yaml': 'packages:\n  - packages/*\n'}),
      'packages/app/package.json': manifest(
        {...SMOKE_DEPENDENCIES, [DOM]: spec},
        {version: '1.0.0'},
      ),
    })
    app.run(`${command} install ${noScripts}`)
    assertAnswers(app.with({folder: 'packages/app'}), command)
  })
}

test('publint finds nothing wrong', () => {
  new App({env: toolEnv()}).run(
    `node "${toolPath('publint/src/cli.js')}" run --strict "${tarball()}"`,
  )
})

test('Are the Types Wrong finds nothing wrong, under any resolution', () => {
  const attw = toolPath('@arethetypeswrong/cli/dist/index.js')
  new App({env: toolEnv()}).run(`node "${attw}" "${tarball()}" --entrypoints . html matchers setup`)
})
