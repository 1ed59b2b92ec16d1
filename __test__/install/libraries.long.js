// Libraries that bring their own @testing-library/dom. Doctor's advice is applied as it is printed.
const assert = require('node:assert/strict')
const {test} = require('node:test')
const {DOM, fixture, manifest, vendor} = require('./support/app')
const {appFor} = require('./support/managers')

const react = (library, version) => ({
  script: 'node react.cjs',
  dependencies: {'@testing-library/react': library, react: version, 'react-dom': version},
})

const LIBRARIES = {
  'React Testing Library 12': react('12.1.5', '17.0.2'),
  'React Testing Library 13': react('^13.4.0', '18.3.1'),
  'React Testing Library 14': react('14.3.1', '18.3.1'),
  'React Testing Library 15': react('15.0.7', '18.3.1'),
  'Vue Testing Library 8': {
    script: 'node vue.cjs',
    dependencies: {'@testing-library/vue': '8.1.0', vue: '3'},
  },
  'Preact Testing Library 3': {
    script: 'node preact.cjs',
    dependencies: {'@testing-library/preact': '3.2.6', preact: '10'},
  },
  'Svelte Testing Library 5': {
    script: 'vitest run --globals --environment jsdom --config svelte.vitest.mjs',
    dependencies: {
      '@testing-library/svelte': '5.4.2',
      '@sveltejs/vite-plugin-svelte': '7',
      svelte: '5',
      vite: '8',
      vitest: '4.1.12',
    },
  },
}

function applyAdvice(app, advice) {
  const [, file, line, commands] = /^Add this to (.+):\n {2}(.+)\nThen run:((?:.|\n {2})+)/m.exec(
    advice,
  )
  const root = app.readJson('package.json')
  app.write(
    file === app.path('package.json')
      ? {'package.json': {...root, ...JSON.parse(`{${line}}`)}}
      : {'pnpm-workspace.yaml': `${line}\n`},
  )
  for (const command of commands.trim().split('\n')) app.run(command)
}

function check(managerName, libraryName, {needsOverride}) {
  test(`${libraryName} with ${managerName}`, () => {
    const {script, dependencies} = LIBRARIES[libraryName]
    const {app, add, command} = appFor(managerName)
    app.copy(fixture('libraries')).write({
      'package.json': manifest(
        {...dependencies, jsdom: '26.1.0'},
        {type: 'module', scripts: {check: script}},
      ),
    })
    app.run(`${command} install`)
    app.run(`${add} ${DOM}@${vendor(app)}`)

    const exec = {npm: 'npx', pnpm: 'pnpm exec', yarn: 'yarn run', bun: 'bun run'}[command]
    const first = app.attempt(`${exec} ferret-dom doctor`)
    assert.equal(first.status, needsOverride ? 1 : 0, first.output)
    if (needsOverride) {
      assert.match(first.stdout, /@testing-library\/\w+@\S+ -> upstream \d/)
      applyAdvice(app, first.stdout)
      assert.match(app.run(`${exec} ferret-dom doctor`).stdout, /One copy of ferret-dom answers/)
    }
    const {output} = app.run(`${command} run check`)
    assert.match(output, /^One copy answers\.$/m)
    assert.doesNotMatch(output, /\bact\(|could not load/)
  })
}

// With npm, a library whose range allows version 10 takes the project's copy.
for (const name of Object.keys(LIBRARIES)) {
  check('npm 11', name, {needsOverride: !/React .* 15|Preact|Svelte/.test(name)})
}
for (const name of [
  'npm 12',
  'pnpm 9',
  'pnpm 10',
  'pnpm 12',
  'Yarn 1',
  'Yarn 4',
  "Yarn 4 with Plug'n'Play",
  'Bun',
]) {
  check(name, 'React Testing Library 14', {needsOverride: true})
}
