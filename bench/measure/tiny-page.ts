// Queries on ten elements, where upstream is already fast and our fixed costs show.
import {Floor} from './floor'
import {MockFloor} from './mock-floor'
import {installGlobals, loadLibraries, openWindow} from './testbed'
import type {Fixture, HostWindow, Library} from './testbed'
import {compare, timed, type Comparison} from './timing'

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
