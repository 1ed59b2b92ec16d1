// `compare` and `doctor` with every runner, behind every kind of command.
const assert = require('node:assert/strict')
const {spawn} = require('node:child_process')
const {once} = require('node:events')
const fs = require('node:fs')
const {before, describe, test} = require('node:test')
const {setTimeout} = require('node:timers/promises')
const {
  App,
  DOM,
  installFerretDom,
  fixture,
  manifest,
  tempDir,
  vendor,
} = require('../../install/support/app')
const {appFor} = require('../../install/support/managers')
const {DIFFERENCES, comparedIn, differencesIn} = require('./compare-support')

function compare(project, words, expectedStatus) {
  const {status, stdout, output} = project.attempt(`ferret-dom compare --json ${words}`)
  assert.equal(status, expectedStatus, output)
  return JSON.parse(stdout)
}

for (const [runner, version, manager] of [
  ['jest', '27', 'npm 11'],
  ['jest', '29', 'pnpm 10'],
  ['jest', '30', "Yarn 4 with Plug'n'Play"],
  ['vitest', '3', 'Yarn 1'],
  ['vitest', '5', 'npm 11'],
]) {
  test(`${runner} ${version} behind ${manager}`, () => {
    const {app, add, command} = appFor(manager)
    comparedIn(app, '.').write({
      'package.json': manifest({[runner]: version}, {scripts: {test: runner}}),
    })
    app.run(`${add} ${DOM}@${vendor(app)}`)
    const exec = {npm: 'npx', pnpm: 'pnpm exec', yarn: 'yarn --silent run'}[command]
    const {status, stdout, output} = app.attempt(
      `${exec} ferret-dom compare --json ${command} test`,
    )
    assert.equal(status, 1, output)
    assert.deepEqual(differencesIn(JSON.parse(stdout)), DIFFERENCES)
    assert.match(
      app.run(`${exec} ferret-dom doctor`).stdout,
      /: on\.\n +modules: on\n +styles: on\n/,
    )
  })
}

describe('Jest 30 and Vitest 4', () => {
  const app = new App().copy(fixture('react-app'))
  before(() => installFerretDom(app))
  let count = 0
  const project = (script) => comparedIn(app, `project-${count++}`, {test: script})

  for (const script of [
    'NODE_OPTIONS=--no-warnings jest',
    'NODE_OPTIONS=--no-warnings vitest',
    'jest --watch',
    'jest --watchAll',
    'vitest watch',
    'jest alike; vitest differs broken',
  ]) {
    test(`the script ${script}`, () => {
      assert.deepEqual(differencesIn(compare(project(script), 'npm test', 1)), DIFFERENCES)
    })
  }

  test('pairs alternate after a warm-up of each side, and memory counts the workers', () => {
    const suite = project().write({
      'large.test.js':
        "test('holds 300 MB', async () => { globalThis.held = Buffer.alloc(300 << 20, 1); await new Promise((done) => setTimeout(done, 600)) })",
    })
    const {upstream} = compare(suite, '--pairs 2 vitest alike large', 0)
    assert.equal(suite.read('modes.log'), 'js native '.repeat(3))
    assert.equal(upstream.runs.length, 2)
    assert.ok(upstream.peakBytes > 300 << 20 && upstream.cpuMs > 0, JSON.stringify(upstream))
  })

  test('a file that runs in two unnamed projects is two files', () => {
    const suite = project().write({
      'jest.config.js':
        'module.exports = {projects: [{globals: {OK: true}}, {globals: {OK: false}}]}',
      'twice.test.js': "test('depends on the project', () => expect(OK).toBe(true))",
    })
    const names = compare(suite, 'jest twice', 0).files.map(({file}) => file)
    assert.match(names.join(), /^twice\.test\.js \[(\w+)\],twice\.test\.js \[(?!\1)\w+\]$/)
  })

  test('an error outside every test is a difference in the exit code', () => {
    const suite = project().write({
      'late.test.js': `test('leaves a rejection', async () => {
        if (process.env.FERRET_DOM === 'native') Promise.reject(new Error('late'))
        await new Promise((done) => setTimeout(done, 50))
      })`,
    })
    const {status, stdout} = suite.attempt('ferret-dom compare vitest late')
    assert.equal(status, 1)
    assert.match(stdout, /ends with 0 on upstream and 1 on ferret-dom/)
  })

  test('a runner that dies is a difference on ours, and an error on upstream', () => {
    const dying = (mode) =>
      project().write({
        'dies.test.js': `test('dies', () => { if (process.env.FERRET_DOM === '${mode}') process.exit(3) })`,
      })
    const {differences} = compare(dying('native'), 'jest -i dies', 1)
    assert.deepEqual(
      differences.map(({ferretDom}) => ferretDom),
      [['did not run']],
    )
    const {status, output} = dying('js').attempt('ferret-dom compare jest -i dies')
    assert.equal(status, 2)
    assert.match(output, /on upstream, the runner stopped before its end, with 3/)
  })

  test('no snapshot is written, and a test sees its own NODE_OPTIONS', () => {
    const suite = project()
      .with({env: {NODE_OPTIONS: '--no-warnings'}})
      .write({
        'quiet.test.js': `test('snapshot', () => expect(1).toMatchSnapshot())
        test('options', () => expect(process.env.NODE_OPTIONS).toBe('--no-warnings'))`,
      })
    const {passed, failed} = compare(suite, 'jest quiet', 0).ferretDom
    assert.deepEqual([passed, failed, fs.existsSync(suite.path('__snapshots__'))], [1, 1, false])
  })

  test('a terminal gets progress, and a long suite its best and worst files', () => {
    const suite = project()
    for (let n = 0; n < 12; n++) suite.write({[`many-${n}.test.js`]: "test('a', () => {})"})
    const {stdout} = suite.run('script -qec "ferret-dom compare jest -i many" /dev/null')
    assert.match(stdout, /█{20} ferret-dom, run 1 of 1: 12 of 12 files/)
    assert.match(stdout, /gained most:\r\n(.*█\r\n){5}\r\n.*gained least:\r\n(.*█\r\n){5}\r\n/)
  })

  test('a signal ends the runner too, and leaves no file behind', async () => {
    const suite = project()
      .with({env: {TMPDIR: tempDir('tmp')}})
      .write({
        'slow.test.js': `test('waits', () => new Promise(() => {
        require('fs').writeFileSync('pid', String(process.pid))
      }), 60_000)`,
      })
    const child = spawn('ferret-dom', ['compare', 'jest', 'slow'], {cwd: suite.dir, env: suite.env})
    while (child.exitCode === null && !fs.existsSync(suite.path('pid'))) await setTimeout(100)
    child.kill('SIGTERM')
    assert.deepEqual(await once(child, 'exit'), [null, 'SIGTERM'])
    assert.throws(() => process.kill(Number(suite.read('pid')), 0), {code: 'ESRCH'})
    assert.deepEqual(
      fs.readdirSync(suite.env.TMPDIR).filter((name) => /ferret/.test(name)),
      [],
    )
  })

  for (const jest of [{}, {preset: './preset.js'}]) {
    test(`doctor's line accelerates the package.json configuration ${JSON.stringify(jest)}`, () => {
      const suite = project('jest').write({'preset.js': 'module.exports = {}'})
      for (const file of ['jest.config.js', 'vitest.config.mjs']) fs.rmSync(suite.path(file))
      const doctorWith = (jest) =>
        suite
          .write({'package.json': {...suite.readJson('package.json'), jest}})
          .run('ferret-dom doctor').stdout
      const [, line] = /Jest .*: off\.\n.*package\.json:\n(.*)\n/.exec(doctorWith(jest))
      assert.match(doctorWith({...jest, ...JSON.parse(`{${line}}`)}), /Jest .*: on\./)
    })
  }

  test('doctor counts projects, and survives a configuration that throws', () => {
    const {stdout} = project()
      .write({
        'jest.config.js': `const {accelerate} = require('@testing-library/dom/jest')
        module.exports = {projects: [accelerate({}), {displayName: 'plain'}]}`,
        'vitest.config.mjs': "throw new Error('no \\x1b[2Jway')",
      })
      .run('ferret-dom doctor')
    assert.match(stdout, /Jest .*: on in 1 of 2 projects\./)
    assert.match(stdout, /Vitest .*: unknown, because .* did not load: Error: no way$/m)
  })
})
