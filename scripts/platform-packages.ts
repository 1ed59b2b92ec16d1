// Writes `npm/` from the list of targets. With --check, only says whether it is current.
// `napi create-npm-dirs` has no such check, and drops `preferUnplugged`.
import {existsSync, readFileSync} from 'node:fs'
import {join} from 'node:path'
import {parseArgs} from 'node:util'
import {root, writeOutput} from './build/files'
import {platformFiles, TARGETS} from './build/targets'

const {check} = parseArgs({options: {check: {type: 'boolean'}}}).values

for (const target of TARGETS) {
  for (const [name, content] of Object.entries(platformFiles(target))) {
    const path = join('npm', target, name)
    const file = join(root, path)
    if (!check) writeOutput(path, content)
    else if (!existsSync(file) || readFileSync(file, 'utf8') !== content) {
      console.error(`${path} is out of date. Run: npx tsx scripts/platform-packages.ts`)
      process.exitCode = 1
    }
  }
}
