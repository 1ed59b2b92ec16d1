// Runs the JavaScript tests on the last build. Arguments keep only the paths that contain one of them.
import {execSync, spawnSync} from 'node:child_process'
import {existsSync, readdirSync} from 'node:fs'
import {availableParallelism} from 'node:os'
import {join, relative} from 'node:path'
import {root} from './build/files'

const isFixture = (dir: string, name: string) =>
  /^(node_modules|fixtures?|\..*)$/.test(name) || existsSync(join(dir, name, 'package.json'))

function testFiles(dir: string): string[] {
  return readdirSync(dir, {withFileTypes: true}).flatMap((entry) => {
    const path = join(dir, entry.name)
    if (entry.isDirectory()) return isFixture(dir, entry.name) ? [] : testFiles(path)
    return entry.name.endsWith('.test.js') ? [relative(root, path)] : []
  })
}

const filters = process.argv.slice(2)
const files = testFiles(join(root, '__test__')).filter(
  (file) => filters.length === 0 || filters.some((filter) => file.includes(filter)),
)
if (files.length === 0) {
  console.error(`No test file matches ${filters.join(' or ')}.`)
  process.exit(1)
}

const hosts = join(root, '__test__', 'hosts')
execSync('node ../../scripts/install-once.mjs', {cwd: hosts, stdio: 'inherit'})

const concurrency = Math.min(availableParallelism(), 4)
const {status} = spawnSync(
  process.execPath,
  ['--test', '--test-reporter=spec', `--test-concurrency=${concurrency}`, ...files],
  {cwd: root, stdio: 'inherit'},
)
process.exitCode = status ?? 1
