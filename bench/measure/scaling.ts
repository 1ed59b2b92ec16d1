// How our time grows with the page. The two sizes alternate in one process, so that their ratio
// does not depend on the machine's load.
import {loadLibraries, Testbed, type Fixture} from './testbed'
import {nextTask, quartiles, timed} from './timing'

const ROUNDS = 16
const EDITS = 10

export interface Growth {
  scenario: string
  /** The large page's median over the medium one's. */
  time: number
  elements: number
}

export async function measureScaling(fixture: Fixture): Promise<Growth[]> {
  const testbed = new Testbed(fixture)
  const {ours} = loadLibraries()
  const ask = (row: number) => {
    const name = `Edit order ${row}`
    const [milliseconds, button] = timed(() => ours.getByRole(testbed.body, 'button', {name}))
    if (button.getAttribute('aria-label') !== name) throw new Error(`did not find "${name}"`)
    return milliseconds
  }
  const runOf = (size: Fixture['size']) => {
    return {size, elements: 0, first: [] as number[], 'after an edit': [] as number[]}
  }
  const [medium, large] = [runOf('medium'), runOf('large')]
  for (let round = 0; round < ROUNDS; round++) {
    for (const run of [medium, large]) {
      testbed.clear()
      await nextTask()
      testbed.render(run.size)
      run.first.push(ask(1))
      for (let editIndex = 0; editIndex < EDITS; editIndex++) {
        testbed.edit(editIndex)
        run['after an edit'].push(ask(editIndex + 2))
      }
      run.elements = testbed.body.querySelectorAll('*').length
    }
  }
  return (['first', 'after an edit'] as const).map((moment) => ({
    scenario: `role, ${moment}`,
    time: quartiles(large[moment]).median / quartiles(medium[moment]).median,
    elements: large.elements / medium.elements,
  }))
}
