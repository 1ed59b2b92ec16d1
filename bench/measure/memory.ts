import {loadLibraries, openWindow, Stage, type Setting} from './stage'
import {nextTask} from './timing'

async function settledUsage(): Promise<NodeJS.MemoryUsage> {
  for (let pass = 0; pass < 3; pass++) {
    globalThis.gc?.()
    await nextTask()
  }
  return process.memoryUsage()
}

const inUse = ({heapUsed, heapTotal, rss}: NodeJS.MemoryUsage) => heapUsed + rss - heapTotal

/** What mirrors add for each element: to the JavaScript heap, and to the resident set outside it. */
export async function measureMemory(setting: Setting): Promise<{elements: number; bytes: number}> {
  const stage = new Stage(setting)
  const {ours} = loadLibraries()
  stage.render()
  ours.queryAllByText(stage.body, 'Customer 1')
  const elements = stage.body.querySelectorAll('*').length
  const bodies = Array.from({length: Math.ceil(60_000 / elements)}, () => {
    const {body} = openWindow(setting.host, stage.body.innerHTML).document
    // The host makes some objects on first use, whoever asks.
    for (const element of Array.from(body.querySelectorAll('*'))) element.getAttributeNames()
    return body
  })
  const before = await settledUsage()
  for (const body of bodies) ours.getByText(body, 'Customer 1')
  const after = await settledUsage()
  const added = inUse(after) - inUse(before)
  return {elements, bytes: added / (bodies.length * elements)}
}
