// `npm run build:release -- <target>...` writes the binaries to publish, where the loader looks.
import {root} from '../build/files'
import {TARGETS} from '../build/targets'
import {buildReleaseBinary} from './release-binary'

const targets = process.argv.slice(2)
try {
  if (targets.length === 0) throw new Error(`Name one or more of ${TARGETS.join(', ')}.`)
  for (const target of targets) buildReleaseBinary(target, root)
} catch (error) {
  console.error((error as Error).message)
  process.exitCode = 1
}
