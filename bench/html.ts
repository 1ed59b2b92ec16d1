// `ferret-dom/html` beside jsdom and linkedom. Fails if their answers differ.
import {spawnSync} from 'node:child_process'
import {cpus, loadavg} from 'node:os'
import {bundleJob, prepareNode} from './launch'

const {node, version} = prepareNode()
const load = loadavg()[0]?.toFixed(1)
console.log(`Node ${version}, ${cpus().length} × ${cpus()[0]?.model}, load ${load}.\n`)
const args = ['--expose-gc', bundleJob('html')]
process.exitCode = spawnSync(node, args, {cwd: __dirname, stdio: 'inherit'}).status ?? 1
