// How time and memory grow from n to 10n, on pages built to make them grow fast. Fails on a wrong
// answer, or on growth above the limit. An argument keeps only the shapes whose names hold it.
import {execFile} from 'node:child_process'
import {cpus, loadavg} from 'node:os'
import {promisify} from 'node:util'
import {bundleJob, prepareNode} from './launch'
import type {GrowthJob, GrowthResult} from './measure/growth'
import {appliesTo, KINDS, SEMANTICS, type Mode, type Shape} from './scaling/shape'
import {SHAPES} from './scaling/shapes'

const MAX_GROWTH = 15
const TIMEOUT_MS = 20_000
const SIZE = {parsed: 400, live: 200}
/** A small young generation is collected at both sizes alike, and hides no growth in memory. */
const YOUNG_MEGABYTES = {parsed: 1, live: 4}
/** Less than these is noise, and counts as this much. */
const MIN_MILLISECONDS = 0.5
const MIN_BYTES = 4 << 20

const {node, version} = prepareNode()
const script = bundleJob('growth')
const failures: string[] = []

const growthOf = ([small = 0, large = 0]: number[], floor: number) =>
  Math.max(large, floor) / Math.max(small, floor)

const timeGrowths = ({milliseconds}: GrowthResult) =>
  Object.values(milliseconds).map((times) => growthOf(times, MIN_MILLISECONDS))

async function measure(shape: Shape, kind: Mode['kind']): Promise<GrowthResult> {
  const job: GrowthJob = {shape: SHAPES.indexOf(shape), kind, sizes: [SIZE[kind], 10 * SIZE[kind]]}
  const args = [`--max-semi-space-size=${YOUNG_MEGABYTES[kind]}`, script, JSON.stringify(job)]
  const {stdout} = await promisify(execFile)(node, args, {cwd: __dirname, timeout: TIMEOUT_MS})
  return JSON.parse(stdout) as GrowthResult
}

/** One pause for garbage collection can pass the limit. Real growth passes it again. */
async function measureConfirmed(shape: Shape, kind: Mode['kind']): Promise<GrowthResult> {
  const first = await measure(shape, kind)
  return Math.max(...timeGrowths(first)) > MAX_GROWTH ? measure(shape, kind) : first
}

/** The time under each semantics, and the memory. */
async function cellsOf(shape: Shape, kind: Mode['kind']): Promise<string[]> {
  if (!SEMANTICS.some((semantics) => appliesTo(shape, {kind, semantics}))) return ['', '', '']
  const cell = (pair: number[], floor: number, print: (large: number) => string) => {
    const growth = growthOf(pair, floor)
    if (growth > MAX_GROWTH) failures.push(`${shape.name}, ${kind}: grows ${growth.toFixed(1)}×`)
    return `${growth.toFixed(1)}× (${print(pair[1] ?? 0)})`
  }
  try {
    const {milliseconds, bytes} = await measureConfirmed(shape, kind)
    const times = SEMANTICS.map((semantics) => milliseconds[semantics]).map((pair) =>
      pair ? cell(pair, MIN_MILLISECONDS, (it) => `${it.toFixed(0)} ms`) : '',
    )
    return [...times, cell(bytes, MIN_BYTES, (it) => `${(it / 2 ** 20).toFixed(0)} MB`)]
  } catch (error) {
    const {killed, stderr = ''} = error as {killed?: boolean; stderr?: string}
    const cause = killed ? 'took too long' : (/^\w*Error: .*/m.exec(stderr)?.[0] ?? String(error))
    failures.push(`${shape.name}, ${kind}: ${cause}`)
    return ['failed', '', '']
  }
}

async function main(filter = ''): Promise<void> {
  const shapes = SHAPES.filter(({name}) => name.includes(filter))
  if (shapes.length === 0) throw new Error(`No shape has "${filter}" in its name.`)
  const printRow = (cells: string[]) => console.log(`| ${cells.join(' | ')} |`)
  const columns = KINDS.flatMap((kind) => [kind, `${kind}, browser`, `${kind}, memory`])
  console.log(
    `Node ${version}, ${cpus().length} × ${cpus()[0]?.model}, load ${loadavg()[0]?.toFixed(1)}.\n` +
      `Growth in time and in added memory from n to 10n, with the figure at 10n. n is ` +
      `${SIZE.parsed} on parsed pages and ${SIZE.live} on live ones (jsdom 26).\n`,
  )
  printRow(['shape', ...columns])
  printRow(['---', ...columns.map(() => '--:')])
  for (const shape of shapes) {
    const cells = await Promise.all(KINDS.map((kind) => cellsOf(shape, kind)))
    printRow([shape.name, ...cells.flat()])
  }
  if (failures.length === 0) return
  console.error(`\n${failures.join('\n')}`)
  process.exitCode = 1
}

void main(process.argv[2])
