// What observing adds to a render, and the time that `ferret-dom/setup` saves.
import {loadLibraries, Testbed, type Fixture} from './testbed'
import {compare, nextTask, type Comparison} from './timing'

/** A React render and its clean-up, with and without a mirror that follows them. */
export async function measureObserving(fixture: Fixture, seconds: number): Promise<Comparison[]> {
  const testbed = new Testbed(fixture)
  const {ours} = loadLibraries()
  const {provokePanic} = require('../../dist/core.js')
  const sampler = (isObserved: boolean) => async () => {
    try {
      // After a panic the mirror stops observing the document until the next query.
      provokePanic(testbed.body)
    } catch {
      if (isObserved) ours.queryAllByRole(testbed.body, 'heading')
    }
    const start = performance.now()
    testbed.render()
    await nextTask()
    testbed.clear()
    await nextTask()
    return performance.now() - start
  }
  const samplers = {upstream: sampler(false), ours: sampler(true)}
  return [await compare('a React render, observed', samplers, seconds * 3)]
}

export async function measureSetup(fixture: Fixture, seconds: number): Promise<Comparison[]> {
  const testbed = new Testbed(fixture)
  const {window} = testbed
  const {ours} = loadLibraries()
  const user = require('@testing-library/user-event').default.setup({delay: null})
  const {toBeVisible} = require('@testing-library/jest-dom/matchers')
  const hostStyle = window.getComputedStyle
  require('../../dist/setup.js')
  const engineStyle = window.getComputedStyle
  testbed.render()

  const actions: Record<string, (button: HTMLElement) => Promise<boolean>> = {
    async 'user.click'(button) {
      let isClicked = false
      button.addEventListener('click', () => (isClicked = true), {once: true})
      await user.click(button)
      return isClicked
    },
    toBeVisible: async (button) => toBeVisible.call({}, button).pass,
  }
  const comparisons = []
  for (const [name, act] of Object.entries(actions)) {
    const sampler = (getStyle: typeof hostStyle) => async (round: number) => {
      window.getComputedStyle = getStyle
      const button = ours.getByRole(testbed.body, 'button', {
        name: `Edit order ${(round % testbed.rows) + 1}`,
      })
      testbed.edit(round)
      const start = performance.now()
      if (!(await act(button))) throw new Error(`${name} did not succeed`)
      return performance.now() - start
    }
    const samplers = {upstream: sampler(hostStyle), ours: sampler(engineStyle)}
    comparisons.push(await compare(`${name} with setup`, samplers, seconds))
  }
  return comparisons
}
