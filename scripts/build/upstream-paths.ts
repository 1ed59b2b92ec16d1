// Gives every file in upstream's `dist/` and `types/` a counterpart, since other packages import them.
import {readdirSync, readFileSync} from 'node:fs'
import {dirname, join, posix, sep} from 'node:path'

const upstream = dirname(require.resolve('upstream-dom/package.json'))

/** Modules of which we replace nothing. Both engines use upstream's own. */
const SHARED = [
  'DOMElementFilter.js',
  'event-map.js',
  'events.js',
  'get-node-text.js',
  'get-user-code-frame.js',
  'helpers.js',
  'matches.js',
  'pretty-dom.js',
]

export const upstreamNames = (file: string): string[] =>
  Object.keys(require(join(upstream, 'dist', file)))

/** Dead code from which Node and Jest learn a CommonJS module's names, for `import`. */
export const announce = (names: string[]): string =>
  `0 && (module.exports = {${names.join(', ')}})\n`

export function upstreamPaths(): Map<string, string | Buffer> {
  const files = new Map<string, string | Buffer>()
  for (const entry of readdirSync(join(upstream, 'dist'), {recursive: true, encoding: 'utf8'})) {
    const file = entry.replaceAll(sep, '/')
    if (!file.endsWith('.js') || file === 'index.js' || file.startsWith('@')) continue
    files.set(`dist/${file}`, SHARED.includes(file) ? reexport(file) : byEngine(file))
  }

  files.set('dist/@testing-library/dom.cjs.js', `module.exports = require('../index.js')\n`)
  // Browser drivers read these as text and inject them into a page, so they have to be whole.
  for (const file of ['dom.umd.js', 'dom.umd.min.js']) {
    const path = `dist/@testing-library/${file}`
    const code = readFileSync(join(upstream, path), 'utf8')
    files.set(path, code.replace(/^\/\/# sourceMappingURL=.*$/m, ''))
  }
  files.set('dist/@testing-library/LICENSE', readFileSync(join(upstream, 'LICENSE')))

  for (const file of readdirSync(join(upstream, 'types'))) {
    const name = file.replace('.d.ts', '')
    const source = name === 'index' ? '../../types/index' : `upstream-dom/types/${name}`
    files.set(`dist/upstream-types/${file}`, `export * from '${source}'\n`)
  }
  return files
}

const reexport = (file: string) => `module.exports = require('upstream-dom/dist/${file}')\n`

function byEngine(file: string): string {
  const dist = posix.relative(posix.dirname(file), '.') || '.'
  const names = upstreamNames(file)
  const shared = file === 'queries/all-utils.js' ? ['get-node-text.js', 'matches.js'] : []
  const owner = (name: string) => {
    const module = shared.find((other) => upstreamNames(other).includes(name))
    return module ? `require('upstream-dom/dist/${module}')` : 'source'
  }
  return [
    `'use strict'`,
    `const native = require('${dist}/index.js').engine() === 'native'`,
    `const source = native ? require('${dist}/core.js') : require('upstream-dom/dist/${file}')`,
    `Object.defineProperty(exports, '__esModule', {value: true})`,
    ...names.map((name) => `exports.${name} = ${owner(name)}.${name}`),
    '',
  ].join('\n')
}
