// Installs the last commit from a git URL, which builds it from source.
const assert = require('node:assert/strict')
const fs = require('node:fs')
const path = require('node:path')
const {test} = require('node:test')
const {pathToFileURL} = require('node:url')
const {App, DOM, checkout, manifest, tempDir} = require('./support/app')
const {appFor} = require('./support/managers')
const {SMOKE_DEPENDENCIES, assertAnswers} = require('./support/smoke')

const repository = new App()
repository.run(`git clone --quiet --bare "${checkout}" ferret-dom.git`)
const commit = repository.run('git -C ferret-dom.git rev-parse HEAD').stdout.trim()
const url = `git+${pathToFileURL(repository.path('ferret-dom.git'))}#${commit}`

// Yarn 4 cannot read a URL with no host, or with `localhost`. Git ignores the host.
const yarn4Url = url.replace('file://', 'file://127.0.0.1')

// Each install compiles the engine. They share the compiled crates that it depends on.
const env = {
  CARGO_TARGET_DIR: process.env.CARGO_TARGET_DIR ?? path.join(checkout, 'target', 'git-installs'),
}

function gitApp(name, source = url) {
  const {app, add, command} = appFor(name, env)
  app.write({'package.json': manifest(SMOKE_DEPENDENCIES)})
  return {app, command, install: `${add} "${DOM}@${source}"`}
}

test('without Rust, the install says what to install', () => {
  const {app, install} = gitApp('npm 11')
  const bin = tempDir('no-rust')
  // Rust may share a folder with git or sh, so link everything else in such a folder.
  const folders = app.env.PATH.split(path.delimiter).map((folder) => {
    if (!fs.existsSync(path.join(folder, 'rustc'))) return folder
    for (const file of fs.readdirSync(folder)) {
      const link = path.join(bin, file)
      if (!/^(rust|cargo)/.test(file) && !fs.existsSync(link))
        fs.symlinkSync(path.join(folder, file), link)
    }
    return bin
  })
  const {status, output} = app.with({env: {PATH: folders.join(path.delimiter)}}).attempt(install)
  assert.notEqual(status, 0)
  assert.match(output, /needs Rust 1\.\d+ or later[^]*https:\/\/rustup\.rs/)
})

/** What docs/guide/install.md tells each manager's users to write first. */
const OPT_INS = {
  'npm 11': undefined,
  'npm 12': {refusal: /EALLOWGIT/, files: {'.npmrc': 'allow-git=root\n'}},
  'pnpm 12': {
    refusal: /GIT_DEP_PREPARE_NOT_ALLOWED/,
    files: {'pnpm-workspace.yaml': `allowBuilds:\n  "ferret-dom@${url}": true\n`},
  },
  'Yarn 1': undefined,
  "Yarn 4 with Plug'n'Play": {
    url: yarn4Url,
    refusal: /approvedGitRepositories/,
    files: {'.yarnrc.yml': `approvedGitRepositories: ["${yarn4Url.replace(/^git\+|#.*/g, '')}"]\n`},
  },
}

for (const [name, optIn] of Object.entries(OPT_INS)) {
  test(`${name} builds from a git URL${optIn ? ', once allowed to' : ''}`, () => {
    const {app, command, install} = gitApp(name, optIn?.url)
    if (optIn) {
      const {status, output} = app.attempt(install)
      assert.notEqual(status, 0)
      assert.match(output, optIn.refusal)
      app.write(optIn.files)
    }
    app.run(install, {minutes: 30})
    assertAnswers(app, command)
  })
}
