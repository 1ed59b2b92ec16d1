// What a worker's preload does to Node's loaders, tried without Vitest, which makes each run quick.
const assert = require('node:assert/strict')
const fs = require('node:fs')
const path = require('node:path')
const {describe, test} = require('node:test')
const {isNode24Offered, node24Path} = require('../../../harness')
const {App, checkout} = require('../../../install/support/app')
const {EXPECTED, patchInPlace, writeDependencies} = require('./dependencies')

const PRELOAD = `--expose-internals --require "${path.join(checkout, 'dist/vitest-preload.js')}"`
const NODES = isNode24Offered ? [process.execPath, node24Path()] : [process.execPath]

function project(files) {
  const app = writeDependencies(new App()).write({
    'main.mjs': `const {default: result} = await import(process.argv[2])
      process[Symbol.for('ferret-dom.saveCodeCache')]?.()
      console.log(JSON.stringify(result))`,
    ...files,
  })
  fs.mkdirSync(app.path('cache'), {mode: 0o700})
  return app
}

const packs = (app) =>
  fs
    .readdirSync(app.path('cache'))
    .filter((name) => name.endsWith('.pack'))
    .map((name) => app.path(`cache/${name}`))

for (const node of NODES) {
  const command = (entry, flags) => `"${node}" --no-warnings ${flags} main.mjs ${entry}`
  const withCache = (app) => app.with({env: {FERRET_DOM_VITEST_CACHE: app.path('cache')}})
  const plain = (app, entry = './cases.mjs', flags = '') =>
    JSON.parse(app.run(command(entry, flags)).output)
  const preloaded = (app, entry = './cases.mjs', flags = '', shell = '') =>
    JSON.parse(withCache(app).run(shell + command(entry, `${PRELOAD} ${flags}`)).output)

  describe(node === process.execPath ? 'on this Node' : 'on Node 24', () => {
    test('modules load as Node loads them, and a second process compiles none again', () => {
      const app = project()
      assert.deepEqual(plain(app), EXPECTED)
      assert.deepEqual(preloaded(app), EXPECTED)
      const [pack] = packs(app)
      const names = () => fs.readFileSync(pack, 'latin1').match(/(?<=\[")[^"]+\D\.js(?=",")/g)
      const saved = names()
      for (const file of ['commonjs/lib/shebang.js', 'modern/counter.js']) {
        assert.ok(
          saved.some((name) => name.endsWith(file)),
          `${file} is not in ${saved}`,
        )
      }
      assert.deepEqual(preloaded(app), EXPECTED)
      assert.deepEqual(names(), saved)
    })

    test("Node's resolvers are not asked about a dependency's own files", () => {
      const app = project({
        'node_modules/many/package.json': {type: 'module'},
        'node_modules/many/index.js': `import './a.js'; import './b.cjs'`,
        'node_modules/many/a.js': '',
        'node_modules/many/b.cjs': `require('./c.cjs')`,
        'node_modules/many/c.cjs': '',
        'count.mjs': `import {Session} from 'node:inspector/promises'
          import Module from 'node:module'
          const session = new Session()
          session.connect()
          await session.post('Profiler.enable')
          await session.post('Profiler.startPreciseCoverage', {callCount: true})
          await import('many')
          const {result} = await session.post('Profiler.takePreciseCoverage')
          const calls = (name) => result.flatMap((it) => it.functions)
            .find((it) => it.functionName === name)?.ranges[0].count ?? 0
          export default [calls('finalizeResolution'), Object.keys(Module._pathCache).filter((it) => it.startsWith('./c.cjs')).length]`,
      })
      const [imports, requires] = plain(app, './count.mjs')
      assert.deepEqual(preloaded(app, './count.mjs'), [imports - 1, requires - 1])
    })

    test('a patch that keeps the size and time stamp is seen', () => {
      const app = project()
      preloaded(app)
      patchInPlace(app, 'node_modules/commonjs/lib/folder/index.js', 'index', 'patch')
      patchInPlace(app, 'node_modules/modern/counter.js', '= 0', '= 4')
      patchInPlace(
        app,
        'node_modules/modern/legacy/names.js',
        "name = 'scanned'",
        'x=exports.name=9',
      )
      assert.deepEqual(preloaded(app), {
        ...EXPECTED,
        "a folder's index": 'the patch',
        'live bindings': 5,
        'a folder of another type': 9,
      })
    })

    test('a damaged cache costs no result, and is mended', () => {
      const app = project({
        'few.mjs': `import 'modern/live-bindings.js'; export {default} from 'commonjs/a-linked-file.js'`,
      })
      preloaded(app)
      const [pack] = packs(app)
      const whole = fs.readFileSync(pack)
      const indexStart = 12 + whole.readUInt32LE(0)
      const flipped = (from, to) =>
        whole.map((byte, i) => (i >= from && i < to && i % 61 === 0 ? ~byte : byte))
      for (const damaged of [
        flipped(12, indexStart),
        flipped(indexStart, whole.length),
        whole.subarray(0, whole.length >> 1),
        Buffer.alloc(100, 0xff),
      ]) {
        fs.writeFileSync(pack, damaged)
        assert.deepEqual(preloaded(app), EXPECTED)
        const mended = fs.readFileSync(pack)
        assert.ok(!mended.equals(damaged))
        preloaded(app, './few.mjs')
        assert.ok(fs.readFileSync(pack).equals(mended))
      }
    })

    test('a disk that fills up or refuses a write costs no result', () => {
      const refuse = `const fs = require('fs'), {openSync} = fs
        fs.openSync = (file, flags, mode) => {
          if (flags !== 'r' && file.includes('.pack')) throw new Error('EROFS')
          return openSync(file, flags, mode)
        }`
      const app = project({'read-only.cjs': refuse})
      const readOnly = app.with({env: {NODE_OPTIONS: '--require ./read-only.cjs'}})
      assert.deepEqual(preloaded(readOnly), EXPECTED)
      assert.deepEqual(fs.readdirSync(app.path('cache')), [])

      assert.deepEqual(preloaded(app, './cases.mjs', '', 'trap "" XFSZ; ulimit -f 4; '), EXPECTED)
      assert.ok(fs.statSync(packs(app)[0]).size <= 4096)
      assert.deepEqual(preloaded(app), EXPECTED)
      assert.deepEqual(preloaded(readOnly), EXPECTED)
    })

    test('workers that write at once leave one copy, and a dead one blocks nobody for long', () => {
      const app = project()
      const each = [1, 2, 3, 4].map((n) => `${command('./cases.mjs', PRELOAD)} > ${n}.json &`)
      withCache(app).run(`${each.join(' ')} wait`)
      for (const n of [1, 2, 3, 4]) assert.deepEqual(app.readJson(`${n}.json`), EXPECTED)
      const [pack] = packs(app)
      assert.equal(fs.readFileSync(pack, 'latin1').match(/modern\/counter\.js",/g).length, 1)

      fs.renameSync(pack, `${pack}.lock`)
      fs.utimesSync(`${pack}.lock`, new Date(), new Date())
      preloaded(app)
      assert.deepEqual(packs(app), [])
      fs.utimesSync(`${pack}.lock`, 0, 0)
      preloaded(app)
      assert.deepEqual(fs.readdirSync(app.path('cache')), [path.basename(pack)])
    })

    test('a cache that others can write to is not used', () => {
      const app = project()
      fs.chmodSync(app.path('cache'), 0o777)
      preloaded(app)
      assert.deepEqual(packs(app), [])

      fs.chmodSync(app.path('cache'), 0o700)
      preloaded(app)
      fs.chmodSync(packs(app)[0], 0o666)
      preloaded(app)
      assert.equal(fs.statSync(packs(app)[0]).mode & 0o777, 0o600)
    })

    test('a test cannot tell', () => {
      const app = project({
        'look.mjs': `import {builtinModules, createRequire, isBuiltin} from 'node:module'
          const require = createRequire(import.meta.url)
          let internal
          try { internal = typeof require('internal/util') } catch (error) { internal = error.code }
          export default [process.execArgv, Object.keys(process.env).sort(), builtinModules, internal,
            ['test', 'node:test', 'fs', 'internal/url'].map(isBuiltin)]`,
      })
      assert.deepEqual(preloaded(app, './look.mjs'), plain(app, './look.mjs'))
    })

    test("the user's hooks, flags and stubs still apply", () => {
      const app = project({
        'hooks.mjs': `export const resolve = (name, context, next) =>
            next(name === './counter.js' ? './other-counter.js' : name, context)
          export const load = async (url, context, next) => url.endsWith('other-counter.js')
            ? {format: 'module', shortCircuit: true, source: 'export let count = 7, add = () => {}'}
            : next(url, context)`,
        'node_modules/modern/other-counter.js': '',
        'hooked.mjs': `import {register} from 'node:module'
          register('./hooks.mjs', import.meta.url)
          export default (await import('modern/live-bindings.js')).default`,
        'links.mjs': `export {default} from 'commonjs/a-linked-folder.js'`,
        'node_modules/mapped/index.js': `module.exports = /\\w+\\.ts:\\d+/.exec(new Error().stack)?.[0] ?? null
          //# ${'sourceMappingURL'}=index.js.map`,
        'node_modules/mapped/index.js.map': {version: 3, sources: ['source.ts'], mappings: 'AAIA'},
        'stubbed.mjs': `const saved = globalThis.process
          globalThis.process = undefined
          const modules = [await import('modern/live-bindings.js'), await import('other')]
          globalThis.process = saved
          export default modules.map((it) => it.default)`,
      })
      preloaded(app)
      for (const [entry, flags] of [
        ['./hooked.mjs'],
        ['./links.mjs', '--preserve-symlinks'],
        ['mapped', '--enable-source-maps'],
        ['./stubbed.mjs'],
      ]) {
        assert.deepEqual(preloaded(app, entry, flags), plain(app, entry, flags), entry)
      }
    })
  })
}

const skip = !isNode24Offered && 'the tests install a second Node only on Linux x64'

test('each Node has a cache of its own', {skip}, () => {
  const app = project()
  const cached = app.with({env: {FERRET_DOM_VITEST_CACHE: app.path('cache')}})
  for (const node of NODES) cached.run(`"${node}" ${PRELOAD} main.mjs ./cases.mjs`)
  const versions = new Set(NODES.map((node) => app.run(`"${node}" -v`).stdout))
  assert.equal(packs(app).length, versions.size)
})
