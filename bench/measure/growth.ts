// Measures one shape on one kind of page. The process is its own, so its peak memory is the shape's.
import {appliesTo, SEMANTICS, type Mode, type Page, type Shape} from '../scaling/shape'
import {SHAPES} from '../scaling/shapes'
import {openWindow} from './testbed'

export interface GrowthJob {
  shape: number
  kind: Mode['kind']
  sizes: [number, number]
}

/** Each pair is for the two sizes. */
export interface GrowthResult {
  milliseconds: Partial<Record<Mode['semantics'], number[]>>
  bytes: number[]
}

/** At each size. The quickest counts. A host takes long to build a large page. */
const RUNS = {parsed: [3, 2], live: [2, 1]}

process.env.FERRET_DOM = 'native'
const library = require('../../dist/index.js')

/** Both clocks overstate this thread's work: one counts other processes, and one V8's threads. */
function startClock(): () => number {
  const [wall, cpu] = [performance.now(), process.cpuUsage()]
  return () => {
    const {user, system} = process.cpuUsage(cpu)
    return Math.min(performance.now() - wall, (user + system) / 1000)
  }
}

function open(shape: Shape, n: number, mode: Mode): Page {
  const html = shape.html(n, mode)
  const {body}: Document =
    mode.kind === 'live'
      ? openWindow('jsdom26', html).document
      : require('../../dist/html.js').parseHTML(html, {
          semantics: mode.semantics,
          explain: shape.explain,
        })
  return {body, library, rows: Array.from(body.querySelectorAll<HTMLElement>('[data-row]'))}
}

function time(shape: Shape, page: Page, n: number, mode: Mode): number {
  library.configure({semantics: mode.semantics, explain: shape.explain})
  const elapsed = startClock()
  const found = shape.work(page, mode)
  const milliseconds = elapsed()
  const expected = shape.expected?.(n, mode) ?? n
  if (found !== expected) {
    throw new Error(`expected ${expected} and got ${found}, under ${mode.semantics} semantics`)
  }
  return milliseconds
}

function measure({shape: index, kind, sizes}: GrowthJob): GrowthResult {
  const shape = SHAPES[index] as Shape
  const modes = SEMANTICS.map((semantics) => ({kind, semantics})).filter((it) =>
    appliesTo(shape, it),
  )
  for (const mode of modes) time(shape, open(shape, sizes[0], mode), sizes[0], mode)
  const result: GrowthResult = {milliseconds: {}, bytes: []}
  for (const [size, n] of sizes.entries()) {
    let bytes = 0
    for (const mode of modes) {
      const times = Array.from({length: RUNS[kind][size] ?? 1}, () => {
        const page = open(shape, n, mode)
        const [resident, peak] = [process.memoryUsage.rss(), process.resourceUsage().maxRSS]
        const milliseconds = time(shape, page, n, mode)
        const newPeak = process.resourceUsage().maxRSS
        const highest = newPeak > peak ? newPeak * 1024 : process.memoryUsage.rss()
        bytes = Math.max(bytes, highest - resident)
        return milliseconds
      })
      ;(result.milliseconds[mode.semantics] ??= []).push(Math.min(...times))
    }
    result.bytes.push(bytes)
  }
  return result
}

const result = measure(JSON.parse(process.argv[2] ?? '') as GrowthJob)
// The host's timers would keep the process alive.
process.stdout.write(JSON.stringify(result), () => process.exit())
