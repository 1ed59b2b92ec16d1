// `npm run platforms -- [target]...` tries each target as far as Linux x64 can. See docs/platforms.md.
import {cpSync, rmSync} from 'node:fs'
import {join} from 'node:path'
import {root} from '../build/files'
import {TARGETS} from '../build/targets'
import {runArm64Node} from './arm64-node'
import {buildReleaseBinary} from './release-binary'
import {missingRequirements} from './requirements'
import {run, workFolder} from './tools'
import {usesGlibc} from './triples'
import {typeCheck} from './type-check'

/** Works on a copy of the package, since `npm pack` would take a binary left in the checkout. */
function buildAndSmokeTest(target: string): void {
  const copy = join(workFolder, 'package')
  rmSync(copy, {recursive: true, force: true})
  for (const name of ['dist', 'package.json']) {
    cpSync(join(root, name), join(copy, name), {recursive: true})
  }
  buildReleaseBinary(target, copy)
  const args = ['--test-reporter=spec', join(__dirname, 'smoke.js'), copy]
  if (target === 'linux-arm64-gnu') runArm64Node(args)
  else run(process.execPath, args)
}

function check(targets: string[]): void {
  const missing = missingRequirements(targets)
  if (missing.length > 0) {
    throw new Error(
      `Nothing was checked. These are missing (see docs/platforms.md):\n${missing.join('\n')}`,
    )
  }
  if (targets.some(usesGlibc)) run('npm', ['run', '--silent', 'build:js'])
  for (const target of targets) {
    console.log(`==> ${target}: type check`)
    typeCheck(target)
    if (!usesGlibc(target)) continue
    console.log(`==> ${target}: build and smoke test`)
    buildAndSmokeTest(target)
  }
  console.log(`Passed: ${targets.join(', ')}`)
}

const named = process.argv.slice(2)
try {
  check(named.length > 0 ? named : TARGETS)
} catch (error) {
  console.error((error as Error).message)
  process.exitCode = 1
}
