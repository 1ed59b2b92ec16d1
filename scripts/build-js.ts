// Writes `dist/`: one CommonJS bundle per entry, since each file costs time in every Jest test file.
import {ADDITIONS} from '../js/api/additions'
import {bundle, exportedNames, type Bundle} from './build/bundle'
import {ENTRIES, subpaths} from './build/entries'
import {writeOutput} from './build/files'
import {announce, upstreamNames, upstreamPaths} from './build/upstream-paths'

const indexNames = [...upstreamNames('index.js'), ...ADDITIONS, 'engine']

/** An ES module with no state of its own. */
const wrapper = (name: string, names: string[]) =>
  `export {${names.join(', ')}} from './${name}.js'\n`

function decorate(name: string, code: string): string {
  if (name === 'index') return code + announce(indexNames)
  return name === 'cli' && !code.startsWith('#!') ? `#!/usr/bin/env node\n${code}` : code
}

/** These hold nothing that two copies could disagree on. */
const STATELESS =
  /^js\/(host\/(node|addon)\/(?!replaced-builtins)|host\/dom\/wrappers|protocol\/(generated|json))/

function assertOneState(bundles: Map<string, Bundle>): void {
  const inCore = new Set(bundles.get('core')?.sources.filter((it) => !STATELESS.test(it)))
  for (const [name, {sources}] of bundles) {
    const copies = name === 'core' ? [] : sources.filter((source) => inCore.has(source))
    if (copies.length === 0) continue
    throw new Error(
      `dist/${name}.js would hold a second copy of ${copies.join(', ')}. ` +
        'Add an `export *` of what it imports to js/entries/core.ts.',
    )
  }
}

async function main(): Promise<void> {
  const bundles = new Map<string, Bundle>()
  for (const [name, source] of Object.entries(ENTRIES)) bundles.set(name, await bundle(source))
  assertOneState(bundles)

  for (const [name, {code}] of bundles) writeOutput(`dist/${name}.js`, decorate(name, code))
  writeOutput('dist/index.mjs', wrapper('index', [...indexNames, 'default']))
  writeOutput('dist/browser.mjs', (await bundle('js/entries/browser.ts', {format: 'esm'})).code)
  for (const [name, source] of subpaths) {
    writeOutput(`dist/${name}.mjs`, wrapper(name, await exportedNames(source)))
    // Jest 27 ignores `exports`.
    writeOutput(`${name}.js`, `module.exports = require('./dist/${name}.js')\n`)
  }
  writeOutput('jest-preset.js', "module.exports = require('./dist/jest-preset.js')\n")
  for (const [path, content] of upstreamPaths()) writeOutput(path, content)
}

main().catch((error: Error) => {
  console.error(error.message)
  process.exitCode = 1
})
