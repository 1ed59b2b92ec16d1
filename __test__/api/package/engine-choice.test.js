// FERRET_DOM, and what happens when the binary cannot be used.
const assert = require('node:assert/strict')
const fs = require('node:fs')
const path = require('node:path')
const {test} = require('node:test')
const {version} = require('../../../package.json')
const {App} = require('../../install/support/app')
const {checkout, inChildProcess} = require('./support')

const binaryName = fs.readdirSync(checkout).find((file) => file.endsWith('.node'))
const binary = fs.readFileSync(path.join(checkout, binaryName))

function query(openWindow) {
  require('ferret-dom')
  // As after `jest.resetModules()`, which must not repeat a warning.
  for (const file of Object.keys(require.cache)) {
    if (/dist.(index|core)\.js$/.test(file)) delete require.cache[file]
  }
  const dom = require('ferret-dom')
  const {body} = openWindow('jsdom26', '<button>Save</button>').document
  const button = dom.getByRole(body, 'button', {name: 'Save'})
  let name
  try {
    name = dom.computeAccessibleName(button)
  } catch (error) {
    name = error.message
  }
  return {engine: dom.engine(), found: button.outerHTML, name}
}

const answer = (engine) => ({engine, found: '<button>Save</button>', name: 'Save'})

for (const [mode, engine] of [
  [undefined, 'native'],
  ['', 'native'],
  ['native', 'native'],
  ['js', 'js'],
]) {
  test(`FERRET_DOM=${JSON.stringify(mode)} gives the ${engine} engine, silently`, () => {
    const outcome = inChildProcess(query, {env: {FERRET_DOM: mode}})
    assert.deepEqual(outcome, {status: 0, stderr: '', result: answer(engine)})
  })
}

test('an unknown FERRET_DOM is an error that lists the choices', () => {
  const {status, stderr} = inChildProcess(query, {env: {FERRET_DOM: 'rust'}})
  assert.equal(status, 1)
  assert.match(stderr, /FERRET_DOM is "rust"\. Use native, js or verify, or unset it\./)
})

/** A copy of the package with no binary. */
function copyOfPackage() {
  const copy = new App()
  for (const file of ['dist', 'package.json']) copy.copy(path.join(checkout, file), file)
  fs.symlinkSync(path.join(checkout, 'node_modules'), copy.path('node_modules'), 'junction')
  return copy
}

const withBinary = (bytes) => (copy) => copy.write({[binaryName]: bytes})
// Other systems refuse a cut-off library themselves, in their own words.
const truncated = process.platform === 'linux' ? /truncated, at \d+ bytes/ : /cannot be used/

const FAULTS = {
  missing: [() => {}, /the binary is missing: found neither ferret-dom\.\S+\.node nor the package/],
  empty: [withBinary(Buffer.alloc(0)), /truncated, at 0 bytes/],
  'cut in half': [withBinary(binary.subarray(0, binary.length >> 1)), truncated],
  'cut after its first page': [withBinary(binary.subarray(0, 4096)), truncated],
  'not a library': [withBinary('version https://git-lfs\n'.repeat(9)), /\.node cannot be used: /],
  'from another version': [
    (copy) =>
      copy.write({
        [binaryName]: binary,
        'dist/core.js': copy.read('dist/core.js').replace(`"${version}"`, '"10.99.0"'),
        'dist/cli.js': copy.read('dist/cli.js').replace(`"${version}"`, '"10.99.0"'),
      }),
    new RegExp(`its version is ${version}, and the package's is 10.99.0`),
  ],
}

for (const [fault, [damage, cause]] of Object.entries(FAULTS)) {
  test(`a binary that is ${fault}`, async (t) => {
    const copy = copyOfPackage()
    damage(copy)

    await t.test('gives one warning with the cause, and upstream answers', () => {
      const {stderr, result} = inChildProcess(query, {cwd: copy.dir})
      assert.equal(stderr.match(/could not load its native engine/g).length, 1)
      assert.match(stderr, cause)
      assert.deepEqual({...result, name: 'Save'}, answer('js'))
      assert.match(result.name, /^computeAccessibleName needs the native engine\./)
    })

    await t.test('is an error with FERRET_DOM=native', () => {
      const {status, stderr} = inChildProcess(query, {cwd: copy.dir, env: {FERRET_DOM: 'native'}})
      assert.equal(status, 1)
      assert.match(stderr, cause)
      assert.match(stderr, /\[cause\]/)
    })

    await t.test('is explained by doctor', () => {
      const {status, stdout} = copy.attempt('node dist/cli.js doctor')
      assert.equal(status, 1)
      assert.match(stdout, /^Engine: js\./m)
      assert.match(stdout, cause)
    })
  })
}

/** Each runs in a new process, just before the package is loaded. */
const ENVIRONMENT_CHANGES = {
  'process.platform and process.arch are redefined': () => {
    Object.defineProperty(process, 'platform', {value: 'darwin'})
    Object.defineProperty(process, 'arch', {value: 'mips'})
  },
  'the file system is mocked': () => {
    const fs = require('node:fs')
    for (const name of ['existsSync', 'fstatSync', 'readSync']) {
      require('node:test').mock.method(fs, name, () => false)
    }
  },
  'a resolver captures the binary': () => {
    const Module = require('node:module')
    const resolve = Module._resolveFilename
    Module._resolveFilename = (request, ...rest) =>
      resolve(/\.node$|^ferret-dom-/.test(request) ? 'node:path' : request, ...rest)
  },
  'a global that we use is deleted': () => delete globalThis.WeakRef,
  'JSON.parse is replaced': () => {
    const {parse} = JSON
    JSON.parse = (text) => (text.startsWith('{"result') ? {} : parse(text))
  },
}

for (const [change, apply] of Object.entries(ENVIRONMENT_CHANGES)) {
  test(`the engine loads and answers when ${change}`, () => {
    const scenario = `(openWindow) => {
      const {body} = openWindow('jsdom26', '<button>Save</button>').document
      ;(${apply})()
      const dom = require('ferret-dom')
      return [dom.engine(), dom.computeAccessibleName(dom.getByRole(body, 'button'))]
    }`
    assert.deepEqual(inChildProcess(scenario), {status: 0, stderr: '', result: ['native', 'Save']})
  })
}
