// The queries that are timed, and the answer that each has to give on every page.
import type {Library, Testbed} from './testbed'
import {timed} from './timing'

type IvyaInstance = import('ivya').Ivya

export interface Query {
  ask(library: Library, body: HTMLElement, row: number): Element
  askIvya?(peer: IvyaInstance, body: HTMLElement, row: number): Element[]
  /** The same query under the default semantics, which takes upstream's place as the other side. */
  askByDefault?: Query['ask']
  /** Read from the answer, and compared with `expected`. */
  identify(element: Element): string | null
  expected(row: number): string
}

const exact = {exact: true}
const askRole: Query['ask'] = (library, body, row) =>
  library.getByRole(body, 'button', {name: `Edit order ${row}`})

export const QUERIES = {
  role: {
    ask: askRole,
    askIvya: (peer, body, row) =>
      peer.queryAllByRole('button', {name: `Edit order ${row}`, ...exact}, body),
    identify: (element) => `${element.localName} ${rowOf(element)}`,
    expected: (row) => `button order-${row}`,
  },
  browserRole: {
    ask(library, body, row) {
      library.configure({semantics: 'browser'} as object)
      const found = askRole(library, body, row)
      library.configure({semantics: 'compatible'} as object)
      return found
    },
    askByDefault: askRole,
    identify: (element) => `${element.localName} ${rowOf(element)}`,
    expected: (row) => `button order-${row}`,
  },
  text: {
    ask: (library, body, row) => library.getByText(body, `Customer ${row}`),
    askIvya: (peer, body, row) => peer.queryAllByText(`Customer ${row}`, exact, body),
    identify: (element) => element.firstChild?.nodeValue ?? null,
    expected: (row) => `Customer ${row}`,
  },
  label: {
    ask: (library, body, row) => library.getByLabelText(body, `Select order ${row}`),
    askIvya: (peer, body, row) => peer.queryAllByLabelText(`Select order ${row}`, exact, body),
    identify: (element) => `${element.localName} ${rowOf(element)}`,
    expected: (row) => `input order-${row}`,
  },
  testId: {
    ask: (library, body, row) => library.getByTestId(body, `order-${row}`),
    identify: (element) => element.getAttribute('data-testid'),
    expected: (row) => `order-${row}`,
  },
} satisfies Record<string, Query>

function rowOf(element: Element): string | undefined {
  return /data-testid="(order-\d+)"/.exec(
    element.closest('tr, [data-testid]')?.outerHTML ?? '',
  )?.[1]
}

/** Returns the milliseconds that `ask` took. Each `index` asks for another row. */
export function askAndCheck(
  query: Query,
  ask: (row: number) => Element,
  {rows}: Testbed,
  index: number,
): number {
  const row = ((index * 7) % rows) + 1
  const [milliseconds, element] = timed(() => ask(row))
  const [found, wanted] = [query.identify(element), query.expected(row)]
  if (found !== wanted) throw new Error(`A query found ${found}, and not ${wanted}`)
  return milliseconds
}
