// A user's project in a temporary folder, outside the checkout.
const assert = require('node:assert/strict')
const {spawnSync} = require('node:child_process')
const fs = require('node:fs')
const os = require('node:os')
const path = require('node:path')
const {beforeEach} = require('node:test')
const {setTimeout} = require('node:timers/promises')

const DOM = '@testing-library/dom'
const checkout = path.join(__dirname, '..', '..', '..')
const scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'ferret-dom-test-')))
process.on('exit', () => fs.rmSync(scratch, {recursive: true, force: true}))

// Commands block the event loop, and results are printed only when it turns.
beforeEach(() => setTimeout(5))

const tempDir = (name) => fs.mkdtempSync(path.join(scratch, `${name}-`))

/** The environment of a user's shell: nothing from `npm test` or from `node --test`. */
const shellEnv = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(npm_|NODE_TEST_CONTEXT$|FERRET_DOM|FORCE_COLOR$|CI$|INIT_CWD$)/.test(name),
    ),
  ),
  NO_COLOR: '1',
  npm_config_prefer_offline: 'true',
  npm_config_audit: 'false',
  npm_config_fund: 'false',
  // npx must run what the app installed, and never fetch a package by that name.
  npm_config_yes: 'false',
}

class App {
  constructor({dir = tempDir('app'), env = {}} = {}) {
    this.dir = dir
    this.env = {...shellEnv, ...env}
  }

  path(file) {
    return path.join(this.dir, file)
  }

  read(file) {
    return fs.readFileSync(this.path(file), 'utf8')
  }

  readJson(file) {
    return JSON.parse(this.read(file))
  }

  /** Writes each file. An object is written as JSON. */
  write(files) {
    for (const [file, content] of Object.entries(files)) {
      const raw = typeof content === 'string' || Buffer.isBuffer(content)
      fs.mkdirSync(path.dirname(this.path(file)), {recursive: true})
      fs.writeFileSync(this.path(file), raw ? content : JSON.stringify(content, null, 2))
    }
    return this
  }

  copy(source, to = '.') {
    fs.cpSync(source, this.path(to), {recursive: true})
    return this
  }

  /** The same app, seen from a folder inside it or with more variables set. */
  with({folder = '.', env}) {
    return new App({dir: this.path(folder), env: {...this.env, ...env}})
  }

  /** Runs a shell command, whether or not it succeeds. A hang is an error. */
  attempt(command, {minutes = 5} = {}) {
    const {status, signal, stdout, stderr, error} = spawnSync(command, {
      cwd: this.dir,
      env: this.env,
      shell: true,
      encoding: 'utf8',
      maxBuffer: Infinity,
      stdio: ['ignore', 'pipe', 'pipe'],
      timeout: minutes * 60_000,
    })
    if (error) throw error
    return {status: status ?? signal, stdout, output: stdout + stderr}
  }

  /** Runs a shell command that has to succeed. */
  run(command, options) {
    const result = this.attempt(command, options)
    assert.equal(result.status, 0, `\`${command}\` ended with ${result.status}:\n${result.output}`)
    return result
  }
}

let packed

/** The path of a tarball of the last build. */
function tarball() {
  if (!packed) {
    const dir = tempDir('pack')
    new App({dir: checkout}).run(`npm pack --ignore-scripts --pack-destination "${dir}"`)
    packed = path.join(dir, fs.readdirSync(dir)[0])
  }
  return packed
}

/** Puts the tarball in the app, where a team would commit it, and returns its specifier. */
function vendor(app) {
  app.copy(tarball(), 'vendor/ferret-dom.tgz')
  return 'file:vendor/ferret-dom.tgz'
}

/** Installs the app's dependencies with npm, and the tarball under upstream's name. */
function installFerretDom(app) {
  app.run(`npm install -D ${DOM}@${vendor(app)}`)
  return app
}

const manifest = (devDependencies, more) => ({name: 'app', private: true, devDependencies, ...more})

const fixture = (name) => path.join(__dirname, '..', 'fixtures', name)

module.exports = {DOM, App, installFerretDom, checkout, fixture, manifest, tarball, tempDir, vendor}
