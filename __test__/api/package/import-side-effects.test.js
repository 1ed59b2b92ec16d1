// Importing a module of js/ patches nothing. Only the entries in js/entries do.
const assert = require('node:assert/strict')
const fs = require('node:fs')
const {createRequire} = require('node:module')
const path = require('node:path')
const {test} = require('node:test')
const vm = require('node:vm')
const esbuild = require('esbuild')
const {openWindow} = require('../../harness')
const {changesMadeBy, sharedObjects} = require('./shared-objects')
const {checkout} = require('./support')

const isEntry = (file) => file.startsWith('js/entries/')

const sources = fs
  .readdirSync(path.join(checkout, 'js'), {recursive: true})
  .filter((file) => /(?<!\.d)\.ts$/.test(file))
  .map((file) => `js/${file.replaceAll(path.sep, '/')}`)

/** Returns a function for each source that imports it, and esbuild's graph of imports. */
function bundleLazily() {
  const loaders = sources.map((file) => `'${file}': () => require('./${file}')`)
  const {outputFiles, metafile} = esbuild.buildSync({
    stdin: {contents: `module.exports = {${loaders}}`, resolveDir: checkout},
    absWorkingDir: checkout,
    bundle: true,
    packages: 'external',
    platform: 'node',
    metafile: true,
    write: false,
  })
  // The code runs as if it were in dist/, so that it finds the addon.
  const file = path.join(checkout, 'dist', 'all-modules.js')
  const scope = {
    module: {},
    require: createRequire(file),
    __dirname: path.dirname(file),
    __filename: file,
  }
  vm.compileFunction(outputFiles[0].text, Object.keys(scope))(...Object.values(scope))
  return {load: scope.module.exports, graph: metafile.inputs}
}

/** Each file after those that it imports, so that a patch is blamed on the file that made it. */
function dependenciesFirst(graph) {
  const [seen, order] = [new Set(), []]
  const visit = (file) => {
    if (seen.has(file) || !sources.includes(file)) return
    seen.add(file)
    for (const imported of graph[file].imports) visit(imported.path)
    order.push(file)
  }
  sources.forEach(visit)
  return order
}

process.env.FERRET_DOM = 'native'
const window = openWindow('jsdom26')
for (const name of ['window', ...Object.getOwnPropertyNames(window)]) {
  if (!(name in globalThis) && !name.startsWith('_')) globalThis[name] = window[name]
}
const objects = sharedObjects(window)
const {load, graph} = bundleLazily()

test('importing a module patches nothing', () => {
  const modules = dependenciesFirst(graph).filter((file) => !isEntry(file))
  assert.ok(modules.length > 100)
  const patches = modules.flatMap((file) =>
    changesMadeBy(load[file], objects).map((change) => `${file}: ${change}`),
  )
  assert.deepEqual(patches, [])
})

test('the entries patch the host', () => {
  const byIndex = changesMadeBy(load['js/entries/index.ts'], objects)
  assert.ok(byIndex.includes('CSSStyleSheet.prototype.insertRule'), byIndex.join('\n'))
  const bySetup = changesMadeBy(load['js/entries/setup.ts'], objects)
  assert.ok(bySetup.includes('window.getComputedStyle'), bySetup.join('\n'))
})
