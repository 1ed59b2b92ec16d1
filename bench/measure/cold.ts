// One side's first queries in a new process, as in a test file: no code has been warmed up.
import {Floor} from './floor'
import {MockFloor} from './mock-floor'
import {QUERIES, askAndCheck} from './query-kinds'
import {loadLibrary, Testbed, type Fixture, type Side} from './testbed'
import {nextTask, quartiles, timed} from './timing'

const QUERIES_OF_EACH_KIND = 12

export type ColdSide = Side | 'floor' | 'mockFloor'

/** Returns the milliseconds that one query took. */
type Ask = (kind: 'role' | 'text' | 'label', index: number, isFirst?: boolean) => number

function askerFor(side: ColdSide, testbed: Testbed): Ask {
  if (side === 'floor' || side === 'mockFloor') {
    const floor = new (side === 'floor' ? Floor : MockFloor)(testbed)
    return (kind, _, isFirst) =>
      timed(() => {
        if (isFirst) floor.readPage()
        else floor.readEdits()
        floor.findStubs(kind)
      })[0]
  }
  const library = loadLibrary(side)
  return (kind, index) =>
    askAndCheck(
      QUERIES[kind],
      (row) => QUERIES[kind].ask(library, testbed.body, row),
      testbed,
      index,
    )
}

/** Milliseconds by scenario. A kind of query stops early once it has used its seconds. */
export async function measureColdSide(fixture: Fixture, side: ColdSide, seconds: number) {
  const testbed = new Testbed(fixture)
  const ask = askerFor(side, testbed)
  testbed.render()
  await nextTask()

  const times: Record<string, number> = {'role, first in the process': ask('role', 0, true)}
  for (const kind of ['role', 'text', 'label'] as const) {
    const means = []
    const end = performance.now() + seconds * 1000
    for (let index = 0; index < QUERIES_OF_EACH_KIND && performance.now() < end; index += 2) {
      // The two kinds of edit cost upstream very different times, so a sample is the mean of both.
      const [first = 0, second = 0] = [index, index + 1].map(
        (it) => (testbed.edit(it), ask(kind, it + 1)),
      )
      means.push((first + second) / 2)
      await nextTask()
    }
    times[`${kind}, after an edit`] = quartiles(means).median
  }
  const firsts = []
  const end = performance.now() + seconds * 1000
  for (let index = 0; index < QUERIES_OF_EACH_KIND && performance.now() < end; index++) {
    testbed.clear()
    await nextTask()
    testbed.render()
    firsts.push(ask('role', index, true))
  }
  times['role, first after a render'] = quartiles(firsts).median
  return {times, elements: testbed.body.querySelectorAll('*').length}
}
