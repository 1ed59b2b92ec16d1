// Plays the polyfills' scenarios in Chromium, with real input.
import type {Page} from 'playwright-core'
import {html, visit} from '../chromium/browser'

export type Step = string | {click: string} | {key: string} | {drag: [string, string]}

export interface Scenario {
  html: string
  steps: Step[]
}

const {startRecording} = require('../../api/polyfills/recorder') as {startRecording: () => unknown}

/** Two frames, since Chromium fires `close` and takes focus from hidden elements as it renders. */
const SETTLE = `new Promise((resolve) =>
  requestAnimationFrame(() => requestAnimationFrame(() => setTimeout(resolve))))`

/** Chromium's `close` waits for a frame, which races `toggle`. The standard puts `toggle` first. */
function withCloseLast(line: string): string {
  const entries = line.split(' | ')
  const state = entries.pop()
  const isClose = (entry: string) => entry.startsWith('close ')
  return [...entries.filter((it) => !isClose(it)), ...entries.filter(isClose), state].join(' | ')
}

export async function connect(page: Page) {
  const session = await page.context().newCDPSession(page)

  // Playwright's own `evaluate` counts as an action of the user, which changes what Escape does.
  async function evaluate<T>(expression: string): Promise<T> {
    const options = {expression, awaitPromise: true, returnByValue: true}
    const {result, exceptionDetails} = await session.send('Runtime.evaluate', options)
    if (exceptionDetails) throw new Error(exceptionDetails.exception?.description)
    return result.value as T
  }

  /** Returns whether the pointer is on the element, and not on one that covers it. */
  async function moveTo(id: string): Promise<boolean> {
    const [x, y, isHit] = await evaluate<[number, number, boolean]>(`{
      const element = document.getElementById('${id}')
      const box = element.getBoundingClientRect()
      const point = [box.x + box.width / 2, box.y + box.height / 2]
      ;[...point, document.elementFromPoint(...point) === element]
    }`)
    await page.mouse.move(x, y)
    return isHit
  }

  async function perform(step: Step): Promise<void> {
    if (typeof step === 'string') return evaluate(`recorder.run(${JSON.stringify(step)})`)
    if ('key' in step) return page.keyboard.press(step.key)
    const [from, to] = 'drag' in step ? step.drag : [step.click]
    if (!(await moveTo(from))) throw new Error(`The pointer cannot reach #${from}.`)
    await page.mouse.down()
    if (to) await moveTo(to)
    await page.mouse.up()
  }

  return {
    canReach: moveTo,
    async start(body: string): Promise<void> {
      // A new document, which the user has not yet acted on.
      await page.goto('about:blank')
      await visit(page, () => html('<!doctype html>'))
      await evaluate(
        `void (window.recorder = (${startRecording})(window, ${JSON.stringify(body)}))`,
      )
    },
    async play(step: Step): Promise<string> {
      await perform(step)
      return withCloseLast(await evaluate<string>(`${SETTLE}.then(recorder.take)`))
    },
  }
}

export type Player = Awaited<ReturnType<typeof connect>>
