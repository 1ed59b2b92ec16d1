// A program written against an earlier release still works. Anything may be added, nothing taken away.
const assert = require('node:assert/strict')
const fs = require('node:fs')
const {before, describe, test} = require('node:test')
const {DOM} = require('../../install/support/app')
const {runCommand} = require('./commands')
const {projectWith, recorded} = require('./support')
const {declaredNames} = require('./types')

const app = projectWith()

function assertHasAll(actual, names, what) {
  assert.ok(actual, `${what} is missing`)
  const missing = names.split(' ').filter((name) => name && !actual.includes(name))
  assert.deepEqual(missing, [], `${what} has lost ${missing.join(', ')}`)
}

/** Gives `input` to a script in fixtures/programs, and returns its answer. */
function ask(script, input) {
  app.write({'input.json': input})
  return JSON.parse(app.run(`node ${script} input.json`).stdout)
}

describe('exports', () => {
  const modules = recorded('exports')
  let actual
  before(() => {
    actual = ask(
      'list-exports.mjs',
      modules.flatMap(({subpaths}) => subpaths),
    )
  })

  for (const {release, subpaths, ...expected} of modules) {
    test(`${subpaths[0]} has its names of ${release}`, () => {
      for (const subpath of subpaths) {
        assert.ifError(actual[subpath].error)
        for (const [part, names] of Object.entries(expected)) {
          assertHasAll(actual[subpath][part], names, `${subpath} (${part})`)
        }
      }
    })
  }

  for (const extension of ['cts', 'mts']) {
    test(`the declarations have their names in a .${extension} file`, () => {
      const declarations = recorded('types')
      const specifiers = declarations.map(({subpath}) => DOM + subpath.slice(1))
      const found = declaredNames(app, specifiers, extension)
      declarations.forEach(({subpath, names}, index) => assertHasAll(found[index], names, subpath))
    })
  }

  // Jest 27 and older bundlers ignore `exports`, and browser drivers read the UMD files as text.
  test('the files that tools open by path are in the package', () => {
    const isMissing = (file) => !fs.existsSync(app.path(`node_modules/${DOM}/${file}`))
    assert.deepEqual(
      recorded('files')
        .flatMap(({files}) => files)
        .filter(isMissing),
      [],
    )
  })
})

describe('commands and environment variables', () => {
  for (const {release, expected, outputMayGrow, ...run} of recorded('commands')) {
    const variables = Object.entries(run.env ?? {}).map((entry) => entry.join('='))
    test(`${[variables, run.command].flat().join(' ')} does what it did in ${release}`, () => {
      const actual = runCommand(app, run)
      if (outputMayGrow)
        actual.stdout = actual.stdout.filter((it) => it && expected.stdout.includes(it))
      // A command that finds nothing has since learnt to say why.
      if (expected.status === 1 && !expected.stderr.join('')) actual.stderr = expected.stderr
      assert.deepEqual(actual, expected)
    })
  }

  for (const {release, command, words} of recorded('help')) {
    test(`${command} names the commands and flags of ${release}`, () => {
      const {status, stdout} = runCommand(app, {command})
      assert.equal(status, 0)
      assertHasAll(stdout.join(' ').match(/[\w-]+/g), words, command)
    })
  }
})

/** These failed once. They match now, as in Playwright, and the changelog says so. */
const WIDENED = ['- heading ""', '- /children: equal\n- listitem\n- listitem\n- listitem']

describe('stored aria snapshots and templates', () => {
  const pages = recorded('snapshots')
  let actual
  before(() => {
    actual = ask('take-snapshots.js', pages)
  })

  pages.forEach(({release, title, snapshots, templates}, index) => {
    for (const tree of WIDENED) if (templates && tree in templates) templates[tree] = true
    test(`${title}, as in ${release}`, () => {
      assert.deepEqual(actual[index], {
        live: {snapshots, templates},
        parsed: {snapshots, templates},
      })
    })
  })
})
