// A `node_modules` with each case in which our caches could change how a module loads, and the
// values that plain Node gives.
const fs = require('node:fs')

const says = (text) => `module.exports = ${JSON.stringify(text)}`
const exportsDefault = (text) => `export default ${JSON.stringify(text)}`

/** Each expression is the whole of one CommonJS file, so that none keeps another out of the cache. */
const COMMONJS = {
  'a file before a folder': [`require('./lib/both')`, 'the file'],
  'no extension before .js': [`require('./lib/bare')`, 'no extension'],
  '.json before a folder': [`require('./lib/data')`, 'the JSON'],
  "a folder's index": [`require('./lib/folder')`, 'the index'],
  "a folder's main": [`require('./lib/with-main')`, 'the main'],
  'a linked file': [`require('./lib/link') === require('./lib/object')`, true],
  'a linked folder': [`require('./linked/object') === require('./lib/object')`, true],
  'the nearest install': [`[require('shared'), require('./nested/uses')]`, ['top', 'nested']],
  'its own name': [`[require('other'), require('renamed')]`, ['the other', 'itself']],
  'added paths': [
    `module.paths.unshift(__dirname + '/nested/node_modules') && require('./lib/folder') && require.resolve('shared').includes('nested')`,
    true,
  ],
  'a file made after its folder was listed': [
    `(require('fs').writeFileSync(__dirname + '/lib/' + process.pid + '.js', 'exports.a = 1'),
      require('./lib/' + process.pid))`,
    {a: 1},
  ],
  'a missing file': [
    `(() => { try { require('./lib/none') } catch (e) { return e.code } })()`,
    'MODULE_NOT_FOUND',
  ],
  'a syntax error': [
    `(() => { try { require('./lib/broken') } catch (e) { return e.stack.split('\\n').slice(1, 3) } })()`,
    ['let let', '    ^^^'],
  ],
  'a shebang, a BOM and CRLF': [
    `[require('./lib/shebang'), require('./lib/bom')]`,
    ['shebang', 'é😀'],
  ],
  'a position on the first line': [
    `/at (.*) .*(:\\d+:\\d+)/.exec(new Error().stack).slice(1)`,
    ['Object.<anonymous>', ':1:46'],
  ],
  'this, arguments and require': [
    `[this === exports, arguments.length, require.cache[__filename] === module, require.resolve.paths('fs')]`,
    [true, 5, true, null],
  ],
  'an ES module with no type': [`require('./lib/typeless').default`, 'detected'],
  'import()': [`import('./lib/object.js').then((it) => it.default)`, {}],
  'import() in eval': [`(0, eval)('imp' + 'ort("node:path")').then((it) => it.posix.sep)`, '/'],
  'import() in a made function': [
    `new (Object.getPrototypeOf(async () => {}).constructor)('return imp' + 'ort("node:path")')().then((it) => it.posix.sep)`,
    '/',
  ],
}

const ES_MODULES = {
  'live bindings': [`import {count, add} from './counter.js'; add(); export default count`, 1],
  'a linked module': [
    `import a from './object.js'; import b from './link.js'; export default a === b`,
    true,
  ],
  'a query': [
    `import a from './object.js'; import b from './object.js?b'; export default a === b`,
    false,
  ],
  'a folder of another type': [`export {name as default} from './legacy/names.js'`, 'scanned'],
  'the nearest install, imported': [
    `import a from 'shared'; import b from './nested/uses.js'; export default [a, b]`,
    ['top', 'nested'],
  ],
  'a BOM in a module': [`export {default} from './bom.js'`, 'é😀'],
  'top-level await': [`export default await Promise.resolve(1)`, 1],
  'import.meta': [`export default import.meta.url.endsWith('.js')`, true],
  'import() in a module': [`export default import('./object.js').then((it) => it.default)`, {}],
  'a position in a module': [`export default /:\\d+:\\d+/.exec(new Error().stack)[0]`, ':1:32'],
}

const fileOf = (name) => `${name.replace(/\W+/g, '-')}.js`
const within = (folder, files) =>
  Object.fromEntries(Object.entries(files).map(([file, text]) => [`${folder}/${file}`, text]))
const caseFiles = (cases, wrap) =>
  Object.fromEntries(Object.entries(cases).map(([name, [code]]) => [fileOf(name), wrap(code)]))

const FILES = within('node_modules', {
  'shared/package.json': {name: 'shared'},
  'shared/index.js': says('top'),
  'other/package.json': {name: 'other'},
  'other/index.js': says('the other'),
  ...within('renamed', {
    'package.json': {name: 'other', exports: {'.': './index.js', './x': './self.js'}},
    'index.js': `module.exports = require('other') === module.exports ? 'itself' : 'not itself'`,
  }),
  ...within('commonjs', {
    ...caseFiles(COMMONJS, (code) => `module.exports = ${code}`),
    'package.json': {name: 'commonjs'},
    'lib/both.js': says('the file'),
    'lib/both/index.js': says('the folder'),
    'lib/bare': says('no extension'),
    'lib/bare.js': says('.js'),
    'lib/data.json': '"the JSON"',
    'lib/data/index.js': says('the folder'),
    'lib/folder/index.js': says('the index'),
    'lib/with-main/package.json': {main: 'main.js'},
    'lib/with-main/main.js': says('the main'),
    'lib/with-main/index.js': says('the index'),
    'lib/object.js': 'module.exports = {}',
    'lib/broken.js': 'let let',
    'lib/shebang.js': `#!/usr/bin/env node\n${says('shebang')} // and no line break`,
    'lib/bom.js': `\uFEFF\r\n${says('é😀')}\r\n`,
    'lib/typeless.js': exportsDefault('detected'),
    'nested/uses.js': `module.exports = require('shared')`,
    'nested/node_modules/shared/index.js': says('nested'),
  }),
  ...within('modern', {
    ...caseFiles(ES_MODULES, String),
    'package.json': {name: 'modern', type: 'module'},
    'counter.js': 'export let count = 0; export const add = () => count++',
    'object.js': 'export default {}',
    'bom.js': `\uFEFF${exportsDefault('é😀')}\r\n`,
    'legacy/package.json': {type: 'commonjs'},
    'legacy/names.js': `exports.name = 'scanned'`,
    'nested/uses.js': `export {default} from 'shared'`,
    'nested/node_modules/shared/index.js': says('nested'),
  }),
})

const CASES = Object.entries({commonjs: COMMONJS, modern: ES_MODULES}).flatMap(([from, cases]) =>
  Object.entries(cases).map(([name, [, value]]) => ({
    name,
    path: `${from}/${fileOf(name)}`,
    value,
  })),
)

const EXPECTED = Object.fromEntries(CASES.map(({name, value}) => [name, value]))

/** Also writes `cases.mjs`, whose default export should equal `EXPECTED`. */
function writeDependencies(app) {
  const lines = CASES.map(
    ({name, path}) => `${JSON.stringify(name)}: await (await import('${path}')).default,`,
  )
  app.write({...FILES, 'cases.mjs': `export default {\n${lines.join('\n')}\n}`})
  fs.symlinkSync('object.js', app.path('node_modules/commonjs/lib/link.js'))
  fs.symlinkSync('lib', app.path('node_modules/commonjs/linked'))
  fs.symlinkSync('object.js', app.path('node_modules/modern/link.js'))
  return app
}

/** Replaces text with text of the same length, and puts the time stamps back. */
function patchInPlace(app, file, from, to) {
  const {atime, mtime} = fs.statSync(app.path(file))
  app.write({[file]: app.read(file).replace(from, to)})
  fs.utimesSync(app.path(file), atime, mtime)
}

module.exports = {EXPECTED, patchInPlace, writeDependencies}
