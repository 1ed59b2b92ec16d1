// Random walks over one page of nested dialogs and popovers.
import type {Player, Scenario, Step} from './play'

const {at} = require('../../api/polyfills/scenarios/steps') as {at(row: number): string}

const PAGE = `<button id=out>out</button><button id=to_a popovertarget=a>a</button>
  <button id=to_m popovertarget=m>m</button><button id=to_d commandfor=d command=show-modal>d</button>
  <div id=a popover ${at(0)}><button id=in_a>in</button><button id=to_c popovertarget=c>c</button>
    <div id=b popover ${at(1)}><button id=in_b autofocus>in</button></div>
    <div id=g popover=hint ${at(2)}><button id=in_g>in</button></div></div>
  <div id=c popover ${at(3)}><button id=in_c>in</button></div>
  <div id=h popover=hint ${at(4)}><button id=in_h>in</button>
    <button id=to_g commandfor=g command=toggle-popover>g</button></div>
  <div id=m popover=manual ${at(5)}><button id=in_m>in</button></div>
  <dialog id=d ${at(6)}><button id=to_e popovertarget=e>e</button>
    <button id=shut commandfor=d command=request-close value=v>shut</button>
    <div id=e popover ${at(7)}><button id=in_e>in</button></div></dialog>`

const BUTTONS = Array.from(PAGE.matchAll(/<button id=(\w+)/g), ([, id]) => id as string)

const SCRIPTS = [
  ...[...'abceghm'].flatMap((id) => [`$.${id}.showPopover()`, `$.${id}.togglePopover()`]),
  ...['show', 'showModal', 'close', 'requestClose'].map((method) => `$.d.${method}()`),
]

/** Chooses each step as it plays, so that it clicks only what a user could. */
export async function playRandomly(player: Player, seed: number, length: number) {
  let state = seed
  const below = (limit: number) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0
    return Math.floor((state / 2 ** 32) * limit)
  }
  const pick = (list: string[]) => list[below(list.length)] as string
  const scenario: Scenario = {html: PAGE, steps: []}
  const lines = []
  await player.start(PAGE)
  while (lines.length < length) {
    const kind = below(10)
    const step: Step =
      kind < 3 ? pick(SCRIPTS) : kind < 9 ? {click: pick(BUTTONS)} : {key: 'Escape'}
    if (typeof step === 'object' && 'click' in step && !(await player.canReach(step.click)))
      continue
    scenario.steps.push(step)
    lines.push(await player.play(step))
    // The polyfills count each opening as following an action of the user.
    if (typeof step !== 'string') continue
    scenario.steps.push({key: 'x'})
    lines.push(await player.play({key: 'x'}))
  }
  return {scenario, lines}
}
