// Doctor on made-up trees. ../../install/libraries.long.js applies its fixes to real ones.
const assert = require('node:assert/strict')
const path = require('node:path')
const {test} = require('node:test')
const {App, DOM, manifest} = require('../../install/support/app')
const {checkout} = require('./support')

const doctor = (app, args = '') =>
  app.attempt(`node "${path.join(checkout, 'dist', 'cli.js')}" doctor ${args}`)

const OURS = {name: 'ferret-dom', version: '10.5.0'}
const UPSTREAM = {name: DOM, version: '9.3.4'}
const SPEC = 'file:vendor/ferret-dom.tgz'
const installed = (...names) =>
  `${names.map((name) => `node_modules/${name}/`).join('')}package.json`

const withNestedCopy = (lockFile) =>
  new App().write({
    [lockFile]: '',
    'package.json': manifest({[DOM]: SPEC, kit: '1'}),
    [installed(DOM)]: OURS,
    [installed('kit')]: {name: 'kit', version: '1.0.0', dependencies: {binding: '2', kit: '1'}},
    [installed('binding')]: {name: 'binding', version: '2.0.0', dependencies: {[DOM]: '^9'}},
    [installed('binding', DOM)]: UPSTREAM,
  })

for (const [lockFile, line] of Object.entries({
  'package-lock.json': `"overrides": {"${DOM}": "$${DOM}"}`,
  'pnpm-lock.yaml': `overrides: {"${DOM}": "${SPEC}"}`,
  'bun.lock': `"overrides": {"${DOM}": "${SPEC}"}`,
  'bun.lockb': `"overrides": {"${DOM}": "${SPEC}"}`,
  'yarn.lock': `"resolutions": {"${DOM}": "${SPEC}"}`,
})) {
  test(`names an indirect dependency on upstream, and the fix that goes with ${lockFile}`, () => {
    const {status, stdout} = doctor(withNestedCopy(lockFile))
    assert.equal(status, 1)
    assert.match(stdout, /binding@2\.0\.0 -> upstream 9\.3\.4 in .*binding.node_modules/)
    assert.ok(stdout.includes(`\n  ${line}\n`), stdout)
  })
}

test('has npm install a library anew, since it would keep the copy in its lock file', () => {
  const app = withNestedCopy('package-lock.json')
  assert.match(
    doctor(app).stdout,
    /^Delete package-lock\.json and each node_modules in .*\nThen run: npm install$/m,
  )
  app.write({'package.json': manifest({[DOM]: SPEC, binding: '2.0.0'})})
  assert.match(
    doctor(app).stdout,
    /run:\n {2}npm uninstall binding\n {2}npm install -D -E binding@2\.0\.0\n/,
  )
})

for (const [range, advice] of [
  ['^2', '  npm install -D binding@2.0.0\n'],
  ['~2.0.0', '  npm install -D "binding@~2.0.0"\n'],
  ['>=1 <3', '  npm install -D "binding@>=1 <3"\n'],
  ['>=1', 'Delete package-lock.json'],
]) {
  test(`reinstalls a library of the range ${range} in words that every shell reads alike`, () => {
    const app = withNestedCopy('package-lock.json')
    const {stdout} = doctor(app.write({'package.json': manifest({[DOM]: SPEC, binding: range})}))
    assert.ok(stdout.includes(advice), stdout)
  })
}

for (const [sign, files] of Object.entries({
  packageManager: {'package.json': manifest({[DOM]: '^9'}, {packageManager: 'bun@1.2.0'})},
  'its lock file beside a yarn.lock': {'bun.lockb': '', 'yarn.lock': ''},
})) {
  test(`knows a Bun project by ${sign}`, () => {
    const {stdout} = doctor(new App().write({'package.json': manifest({[DOM]: '^9'}), ...files}))
    assert.match(stdout, /^To fix it with bun:\n.*\n {2}bun add -D "@testing-library/m)
  })
}

test('says to merge where there are overrides already, in the file that an old pnpm reads', () => {
  const app = withNestedCopy('pnpm-lock.yaml').write({
    'node_modules/.modules.yaml': 'packageManager: pnpm@9.15.0\n',
    'package.json': manifest({[DOM]: SPEC, kit: '1'}, {pnpm: {overrides: {other: '1'}}}),
  })
  assert.match(doctor(app).stdout, /Merge this into .*package\.json:\n {2}"pnpm": \{"overrides"/)
})

for (const [spec, advice] of [
  ['10.5.0', `npm install -D "${DOM}@npm:ferret-dom@10.5.0"`],
  ['file:my files/a.tgz', `npm install -D "${DOM}@file:my files/a.tgz"`],
  // No quoting takes these through sh, cmd.exe and PowerShell alike.
  ['^10.5.0', `"devDependencies": {"${DOM}": "npm:ferret-dom@^10.5.0"}`],
  ['file:$HOME/%a%.tgz', `"devDependencies": {"${DOM}": "file:$HOME/%a%.tgz"}`],
]) {
  test(`says how to take the name when ferret-dom is installed under its own, as ${spec}`, () => {
    const app = new App().write({
      'package.json': manifest({[DOM]: '^9', 'ferret-dom': spec}),
      [installed(DOM)]: UPSTREAM,
      [installed('ferret-dom')]: OURS,
    })
    const {status, stdout} = doctor(app)
    assert.equal(status, 1)
    assert.ok(stdout.includes(`\n  ${advice}\n`), stdout)
    assert.doesNotMatch(stdout, /overrides/)
  })
}

for (const [pattern, expected] of [
  [['{apps,libs}/*'], 'apps/a apps/b1 libs/c'],
  [['apps/?', './libs/[a-c]/'], 'apps/a libs/c'],
  [['@(apps|libs)/!(a)'], 'apps/b1 libs/c'],
  [['**', '!{apps,tools}/**'], 'libs/c libs/c/deep'],
  [['*/*', '!apps/*', 'apps/a'], 'apps/a libs/c tools/d'],
  [{packages: ['libs\\*']}, 'libs/c'],
]) {
  test(`finds the workspaces ${JSON.stringify(pattern)}`, () => {
    const app = new App().write({'package.json': manifest({}, {workspaces: pattern})})
    for (const name of 'apps/a apps/b1 libs/c libs/c/deep libs/node_modules/e tools/d'.split(' ')) {
      app.write({[`${name}/package.json`]: manifest({[DOM]: '^9'}, {name})})
    }
    const {status, stdout} = doctor(app)
    assert.equal(status, 1)
    assert.equal(
      stdout
        .match(/\S+(?= -> )/g)
        .sort()
        .join(' '),
      expected,
    )
  })
}

for (const [kind, files] of Object.entries({
  'package.json': {'package.json': manifest({}, {workspaces: ['apps/**', '!apps/old']})},
  'pnpm-workspace.yaml': {
    'package.json': manifest({}),
    'pnpm-workspace.yaml': "packages:\n  # ours\n  - 'apps/*'\n  - '!apps/old'\ncatalog: {}\n",
  },
})) {
  test(`checks the workspaces in ${kind}, and moves a relative path to suit each`, () => {
    const app = new App().write({
      ...files,
      'apps/shop/package.json': manifest({[DOM]: 'file:ferret-dom.tgz'}, {name: 'shop'}),
      [`apps/shop/${installed(DOM)}`]: OURS,
      'apps/admin/package.json': manifest({[DOM]: '^9'}, {name: 'admin'}),
      'apps/old/package.json': manifest({[DOM]: '^9'}, {name: 'old'}),
      [installed(DOM)]: UPSTREAM,
    })
    const {stdout} = doctor(app)
    assert.match(stdout, /shop -> ferret-dom@10\.5\.0\n/)
    assert.match(stdout, /admin, run:\n {2}npm install -D "\S+@file:\.\.\/shop\/ferret-dom\.tgz"\n/)
    assert.doesNotMatch(stdout, /old ->/)
  })
}

test('says when FERRET_DOM chose the engine', () => {
  const app = withNestedCopy('yarn.lock').with({env: {FERRET_DOM: 'js'}})
  assert.match(doctor(app).stdout, /^Engine: js, because FERRET_DOM=js is set\.$/m)
})

test('compare refuses a project in which upstream would answer on both sides', () => {
  const app = new App().write({'package.json': manifest({[DOM]: '^9'}), [installed(DOM)]: UPSTREAM})
  const {status, output} = app.attempt(
    `node "${require.resolve('../../../dist/cli')}" compare jest`,
  )
  assert.equal(status, 2)
  assert.match(output, /does not get ferret-dom .* doctor/)
})

test("a package's name cannot drive the terminal", () => {
  const app = new App().write({'package.json': manifest({[DOM]: '^9'}, {name: 'a\x1b[2Jb'})})
  assert.match(doctor(app).stdout, /a \[2Jb -> not installed/)
})

for (const [problem, files, args, message] of [
  ['no project', {}, '', /There is no package\.json in /],
  ['a broken manifest', {'package.json': '{'}, '', /Could not read .*package\.json: /],
  ['a workspace that is no pattern', {'package.json': {workspaces: [1]}}, '', /not a list of pat/],
  ['an unknown argument', {}, '--fix', /Unknown argument "--fix"/],
]) {
  test(`${problem} is a clear error`, () => {
    const {status, output} = doctor(new App().write(files), args)
    assert.equal(status, 2)
    assert.match(output, message)
  })
}
