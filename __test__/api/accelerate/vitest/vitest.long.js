const assert = require('node:assert/strict')
const {spawn} = require('node:child_process')
const {once} = require('node:events')
const {before, describe, test} = require('node:test')
const {toolEnv} = require('../../../install/support/tools')
const {EXPECTED, patchInPlace} = require('./dependencies')
const same = require('./same-results')
const {VITEST, assertPasses, cacheFiles, installVitest, project, vitest} = require('./support')

const VERSIONS = [
  {version: '3.0.9', node: 20, projectsKey: 'workspace'},
  {version: '3.2.7', node: 24},
  {version: '4.1.12', node: 20},
  {version: '5.1.2', node: 22},
]

for (const {version, node, projectsKey} of VERSIONS) {
  describe(`Vitest ${version} on Node ${node}`, () => {
    let app
    before(() => {
      const coverage = {'@vitest/coverage-v8': version, '@vitest/coverage-istanbul': version}
      app = installVitest({vitest: version, ...coverage}, toolEnv({node}))
    })

    for (const pool of ['forks', 'threads']) {
      test(`mocks, in ${pool}`, () => same.mocks(app, `--pool=${pool}`))
    }
    test('failures and inline snapshots', () => same.failuresAndSnapshots(app))
    for (const provider of ['v8', 'istanbul']) {
      test(`coverage from ${provider}`, () => same.coverage(app, provider))
    }
    test('projects', () => same.projects(app, projectsKey))

    test('the awkward dependencies', () => {
      const folder = project(app, 'empty').write({
        'cases.spec.js': `import cases from 'cases/index.mjs'
          test('all', () => expect(cases).toEqual(${JSON.stringify(EXPECTED)}))`,
      })
      folder.write({
        'node_modules/cases/package.json': {},
        'node_modules/cases/index.mjs': folder.read('cases.mjs'),
      })
      for (const run of [{}, same.ON, same.ON]) assertPasses(vitest(folder, run), 1)
    })

    test('the vm pools, and a worker without isolation', () => {
      for (const flags of ['--pool=vmThreads', '--pool=vmForks', '--no-isolate']) {
        const folder = same.stylesProject(app)
        assertPasses(vitest(folder, {...same.ON, flags: `styles.spec ${flags}`}), 1)
        assert.deepEqual(folder.readJson('seen-root.json'), {
          styles: !flags.includes('vm'),
          modules: true,
        })
        assert.equal(cacheFiles(folder).length, 1, flags)
      }
    })

    test('each option turns its own part off, and FERRET_DOM=js both', () => {
      const folder = same.stylesProject(app)
      assertPasses(vitest(folder, same.ON), 2)
      assert.deepEqual(folder.readJson('seen-root.json'), {styles: true, modules: true})
      for (const [run, seen] of [
        [{options: {modules: false}}, {styles: true, modules: false}],
        [
          {...same.ON, env: {FERRET_DOM: 'js'}},
          {styles: false, modules: false},
        ],
      ]) {
        assertPasses(vitest(folder, {...run, flags: 'styles.spec'}), 1)
        assert.deepEqual(folder.readJson('seen-root.json'), seen)
      }
    })

    test('watch mode sees a patched dependency', {timeout: 60_000}, async (t) => {
      const spec = (run) => `import shared from 'shared'
        test('prints', () => console.log('run ${run}:' + shared))`
      const folder = project(app, 'empty').write({'a.spec.js': spec(1)})
      const env = {...folder.env, OPTIONS: '{}'}
      const child = spawn(`exec ${VITEST} --watch`, {cwd: folder.dir, env, shell: true})
      t.after(() => child.kill('SIGKILL'))
      let output = ''
      child.stdout.on('data', (data) => (output += data))
      async function printed(run) {
        const pattern = new RegExp(`run ${run}:(\\w+)[^]*Waiting for file changes`)
        while (!pattern.test(output)) await once(child.stdout, 'data')
        return pattern.exec(output)[1]
      }

      assert.equal(await printed(1), 'top')
      patchInPlace(folder, 'node_modules/shared/index.js', 'top', 'new')
      folder.write({'a.spec.js': spec(2)})
      assert.equal(await printed(2), 'new')
    })
  })
}
