// Runs the JavaScript tests on the last build. Arguments keep only the paths that contain one of them.
// --long runs the *.long.js files instead, and --all runs both kinds.
import {execSync, spawnSync} from 'node:child_process'
import {existsSync, readdirSync} from 'node:fs'
import {availableParallelism} from 'node:os'
import {join, relative, sep} from 'node:path'
import {parseArgs} from 'node:util'
import {root} from './build/files'

const {values, positionals: filters} = parseArgs({
  allowPositionals: true,
  options: {long: {type: 'boolean'}, all: {type: 'boolean'}},
})
const wanted = values.all ? /\.(long|test)\.js$/ : values.long ? /\.long\.js$/ : /\.test\.js$/

const isFixture = (dir: string, name: string) =>
  /^(node_modules|target|fixtures?|\..*)$/.test(name) || existsSync(join(dir, name, 'package.json'))

function testFiles(dir: string): string[] {
  return readdirSync(dir, {withFileTypes: true}).flatMap((entry) => {
    const path = join(dir, entry.name)
    if (entry.isDirectory()) return isFixture(dir, entry.name) ? [] : testFiles(path)
    return wanted.test(entry.name) ? [relative(root, path).replaceAll(sep, '/')] : []
  })
}

const files = testFiles(join(root, '__test__')).filter(
  (file) => filters.length === 0 || filters.some((filter) => file.includes(filter)),
)
if (files.length === 0) {
  console.error(`No test file matches ${filters.join(' or ')}.`)
  process.exit(1)
}

const harness = join(root, '__test__', 'harness')
execSync('node ../../scripts/install-once.mjs', {cwd: harness, stdio: 'inherit'})

// The long files share one install of their tools.
const concurrency = values.long || values.all ? 1 : Math.min(availableParallelism(), 4)
const {status} = spawnSync(
  process.execPath,
  ['--test', '--test-reporter=spec', `--test-concurrency=${concurrency}`, ...files],
  {cwd: root, stdio: 'inherit'},
)
process.exitCode = status ?? 1
