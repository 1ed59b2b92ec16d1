// Projects inside one installed app, each run with and without `accelerate`.
const assert = require('node:assert/strict')
const fs = require('node:fs')
const path = require('node:path')
const {reactAppWith} = require('../../../install/support/runners')
const {writeDependencies} = require('./dependencies')

const installVitest = (more, env) =>
  reactAppWith(
    {
      jest: undefined,
      'jest-environment-jsdom': undefined,
      '@types/jest': undefined,
      '@babel/plugin-transform-modules-commonjs': undefined,
      ...more,
    },
    env,
  )

let count = 0

/** A folder of the app. `config` is source text, in which `plugins` is empty unless OPTIONS is set. */
function project(app, fixture, config = '{plugins, test: {globals: true}}') {
  const folder = app.with({folder: `${fixture}-${++count}`})
  const source = path.join(__dirname, 'fixtures', fixture)
  if (fs.existsSync(source)) folder.copy(source)
  return writeDependencies(folder).write({
    'package.json': {type: 'module'},
    'vitest.config.js': `import {accelerate} from '@testing-library/dom/vitest'
      const {OPTIONS} = process.env
      const plugins = OPTIONS ? [accelerate(JSON.parse(OPTIONS))] : []
      export default ${config}`,
  })
}

const VITEST = 'node ../node_modules/vitest/vitest.mjs'

/** Without `options` the configuration is left plain. */
function vitest(folder, {options, flags = '', env} = {}) {
  fs.rmSync(folder.path('report.json'), {force: true})
  const {output} = folder
    .with({env: {...env, ...(options && {OPTIONS: JSON.stringify(options)})}})
    .attempt(`${VITEST} run ${flags} --reporter=default --reporter=json --outputFile=report.json`)
  assert.ok(fs.existsSync(folder.path('report.json')), output)
  assert.doesNotMatch(output, /Warning|Unhandled/)
  return {output, report: folder.readJson('report.json')}
}

function assertPasses({report, output}, count) {
  assert.deepEqual([report.success, report.numPassedTests], [true, count], output)
}

function cacheFiles(folder) {
  const cache = folder.path('node_modules/.vite')
  const files = fs.existsSync(cache) ? fs.readdirSync(cache, {recursive: true}) : []
  return files.filter((file) => file.endsWith('.pack')).map((file) => path.join(cache, file))
}

module.exports = {VITEST, assertPasses, cacheFiles, installVitest, project, vitest}
