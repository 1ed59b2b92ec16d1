// How our time grows with the page. Both sizes take turns in one process, so that their ratio does
// not depend on the machine's load.
import {loadLibraries, Stage, type Setting} from './stage'
import {nextTask, spread, timed} from './timing'

const ROUNDS = 16
const EDITS = 10

export interface Growth {
  scenario: string
  /** The large page's median over the medium one's. */
  time: number
  elements: number
}

export async function measureScaling(setting: Setting): Promise<Growth[]> {
  const stage = new Stage(setting)
  const {ours} = loadLibraries()
  const ask = (row: number) => {
    const name = `Edit order ${row}`
    const [milliseconds, button] = timed(() => ours.getByRole(stage.body, 'button', {name}))
    if (button.getAttribute('aria-label') !== name) throw new Error(`did not find "${name}"`)
    return milliseconds
  }
  const runOf = (size: Setting['size']) => {
    return {size, elements: 0, first: [] as number[], 'after an edit': [] as number[]}
  }
  const [medium, large] = [runOf('medium'), runOf('large')]
  for (let round = 0; round < ROUNDS; round++) {
    for (const run of [medium, large]) {
      stage.clear()
      await nextTask()
      stage.render(run.size)
      run.first.push(ask(1))
      for (let turn = 0; turn < EDITS; turn++) {
        stage.edit(turn)
        run['after an edit'].push(ask(turn + 2))
      }
      run.elements = stage.body.querySelectorAll('*').length
    }
  }
  return (['first', 'after an edit'] as const).map((moment) => ({
    scenario: `role, ${moment}`,
    time: spread(large[moment]).median / spread(medium[moment]).median,
    elements: large.elements / medium.elements,
  }))
}
