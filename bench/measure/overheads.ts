// Our overhead where upstream is already fast, and the time that `ferret-dom/setup` saves.
import {Floor} from './floor'
import {MockFloor} from './mock-floor'
import {
  installGlobals,
  loadLibraries,
  openWindow,
  Testbed,
  type Library,
  type Fixture,
  type HostWindow,
} from './testbed'
import {compare, nextTask, timed, type Comparison} from './timing'

export const TINY_PAGE =
  '<main><h1>Sign in</h1><form><p><label>Name <input></label></p><p><a href="/help">Help</a></p>' +
  '<div><button data-testid="go">Go</button></div></form></main>'

const TINY_QUERIES = {
  role: (library, body) => library.getByRole(body, 'button', {name: 'Go'}),
  text: (library, body) => library.getByText(body, 'Go'),
  label: (library, body) => library.getByLabelText(body, 'Name'),
  testId: (library, body) => library.getByTestId(body, 'go'),
} satisfies Record<string, (library: Library, body: HTMLElement) => Element>

export type TinyKind = keyof typeof TINY_QUERIES
export const TINY_KINDS = Object.keys(TINY_QUERIES) as TinyKind[]

/** Returns the milliseconds that the query took. */
export function askTinyPage(kind: TinyKind, library: Library, body: HTMLElement): number {
  const [milliseconds, {localName}] = timed(() => TINY_QUERIES[kind](library, body))
  if (localName !== (kind === 'label' ? 'input' : 'button'))
    throw new Error(`${kind}: found ${localName}`)
  return milliseconds
}

/** Prepares for the queries of one window. The result times one. */
type TinyAsker = (window: HostWindow) => () => number

const floorAsker =
  (Program: typeof Floor, kind: 'role' | 'label'): TinyAsker =>
  (window) => {
    const {body} = window.document
    let floor: Floor | undefined
    return () =>
      timed(() => {
        // Upstream's query starts the host's selector engine, and a spy could tell if ours did not.
        if (!floor) body.matches('*')
        floor ??= new Program({window, body})
        floor.readPage()
        floor.findStubs(kind)
      })[0]
  }

const RENDERS = 12

/** Ten elements in a new window: the first query, and the mean of one query after each render. */
export async function measureTinyPage({host}: Fixture, seconds: number): Promise<Comparison[]> {
  installGlobals(openWindow(host))
  const {upstream, ours} = loadLibraries()
  const comparisons = []
  for (const kind of TINY_KINDS) {
    const askerOf =
      (library: Library): TinyAsker =>
      ({document: {body}}) =>
      () =>
        askTinyPage(kind, library, body)
    const askers = Object.entries({
      upstream: askerOf(upstream),
      ours: askerOf(ours),
      // The host answers the other kinds on so small a page.
      ...((kind === 'role' || kind === 'label') && {
        floor: floorAsker(Floor, kind),
        mockFloor: floorAsker(MockFloor, kind),
      }),
    })
    for (const renders of [1, RENDERS]) {
      const samplers = askers.map(([side, asker]) => [side, () => meanOf(renders, host, asker)])
      const scenario = renders === 1 ? 'first on ten elements' : 'a dozen renders of ten elements'
      comparisons.push(await compare(`${kind}, ${scenario}`, Object.fromEntries(samplers), seconds))
    }
  }
  return comparisons
}

function meanOf(renders: number, host: Fixture['host'], asker: TinyAsker): number {
  const window = openWindow(host, TINY_PAGE)
  const ask = asker(window)
  let total = ask()
  for (let render = 1; render < renders; render++) {
    window.document.body.innerHTML = TINY_PAGE
    total += ask()
  }
  return total / renders
}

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
