import {loadLibraries, openWindow, Testbed, type Fixture} from './testbed'
import {nextTask} from './timing'

async function usageAfterGc(): Promise<NodeJS.MemoryUsage> {
  for (let pass = 0; pass < 3; pass++) {
    globalThis.gc?.()
    await nextTask()
  }
  return process.memoryUsage()
}

const inUse = ({heapUsed, heapTotal, rss}: NodeJS.MemoryUsage) => heapUsed + rss - heapTotal

/** What mirrors add for each element: to the JavaScript heap, and to the resident set outside it. */
export async function measureMemory(fixture: Fixture): Promise<{elements: number; bytes: number}> {
  const testbed = new Testbed(fixture)
  const {ours} = loadLibraries()
  testbed.render()
  ours.queryAllByText(testbed.body, 'Customer 1')
  const elements = testbed.body.querySelectorAll('*').length
  const bodies = Array.from({length: Math.ceil(60_000 / elements)}, () => {
    const {body} = openWindow(fixture.host, testbed.body.innerHTML).document
    // The host creates some objects lazily. Create them now, so that they do not count as ours.
    for (const element of Array.from(body.querySelectorAll('*'))) element.getAttributeNames()
    return body
  })
  const before = await usageAfterGc()
  for (const body of bodies) ours.getByText(body, 'Customer 1')
  const after = await usageAfterGc()
  const added = inUse(after) - inUse(before)
  return {elements, bytes: added / (bodies.length * elements)}
}
