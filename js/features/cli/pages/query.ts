import {viewOf} from '../../../documents/view-of'
import type {StaticDocument} from '../../../api/html'
import {UsageError, type Arguments, type Flags} from '../shared/arguments'
import {lineOf, type Command, type Hit} from './command'
import {failureOf} from './misses'

const TEXT_QUERIES = {
  text: 'AllByText',
  label: 'AllByLabelText',
  placeholder: 'AllByPlaceholderText',
  alt: 'AllByAltText',
  title: 'AllByTitle',
  'display-value': 'AllByDisplayValue',
  'test-id': 'AllByTestId',
} as const

const KINDS = ['role', ...Object.keys(TEXT_QUERIES)]
const STATES = ['checked', 'selected', 'pressed', 'expanded', 'busy', 'disabled']

const taking = (takes: Flags[string], names: string[]): Flags =>
  Object.fromEntries(names.map((name) => [name, takes]))

const ROLE_FLAGS = {
  ...taking('text', ['name', 'description', 'level', 'current']),
  ...taking('nothing', ['hidden', ...STATES, ...STATES.map((state) => `no-${state}`)]),
}

/** How many characters of an element's text, or of its tag, are shown. */
const EXCERPT = 200

type Find = (document: StaticDocument, variant: 'query' | 'get') => HTMLElement[]

function byRole(args: Arguments): Find {
  const current = args.text('current')
  const states = STATES.map((state) => {
    const [yes, no] = [args.has(state), args.has(`no-${state}`)]
    if (state === 'disabled' && (yes || no) && args.text('semantics') !== 'browser') {
      throw new UsageError(`--${no ? 'no-' : ''}disabled goes with --semantics browser`)
    }
    if (yes && no) throw new UsageError(`--${state} and --no-${state} exclude each other`)
    return [state, yes || no ? yes : undefined]
  })
  const options = {
    ...Object.fromEntries(states),
    name: args.matcher('name'),
    description: args.matcher('description'),
    level: args.count('level'),
    current: current === 'true' || current === 'false' ? current === 'true' : current,
    hidden: args.has('hidden'),
  }
  return (document, variant) =>
    document[`${variant}AllByRole`](args.text('role') as string, options)
}

function chooseQuery(args: Arguments): Find {
  const [kind, second] = KINDS.filter((each) => args.has(each))
  if (!kind) throw new UsageError(`query needs one of --${KINDS.join(', --')}`)
  if (second) throw new UsageError(`--${kind} and --${second} are two queries: give one`)
  const selector = args.text('selector')
  if (selector !== undefined && kind !== 'text' && kind !== 'label') {
    throw new UsageError('--selector goes with --text or --label')
  }
  if (kind === 'role') return byRole(args)
  const stray = Object.keys(ROLE_FLAGS).find((flag) => args.has(flag))
  if (stray) throw new UsageError(`--${stray} goes with --role`)
  const [method, matcher] = [TEXT_QUERIES[kind as 'text'], args.matcher(kind) as string | RegExp]
  return (document, variant) => {
    // A query reads the selector only once it has a candidate. A bad one should fail at once.
    document.body.matches(selector ?? '*')
    return document[`${variant}${method}`](matcher, {selector})
  }
}

function cut(text: string): string {
  const characters = Array.from(text.slice(0, 2 * EXCERPT + 1))
  return characters.length > EXCERPT ? `${characters.slice(0, EXCERPT).join('')}…` : text
}

/** Reads no more than it shows, since a match may hold the whole page and thousands of matches. */
function textOf(element: Element): string {
  let text = ''
  const pending: (Node | null)[] = [element.firstChild]
  for (let visits = 0; pending.length > 0 && text.length <= 2 * EXCERPT; visits++) {
    if (visits > 5 * EXCERPT) return cut(`${text.trim()}…`)
    const node = pending.pop()
    if (!node) continue
    pending.push(node.nextSibling, node.firstChild)
    if (node.nodeType === 3) text = (text + node.nodeValue).replace(/[\t\n\f\r ]+/g, ' ')
  }
  return cut(text.trim())
}

function describe(element: HTMLElement, name: string | undefined, file: string): Hit {
  const [line, tag, text] = [lineOf(element), element.localName, textOf(element)]
  const attributes = Array.from(element.attributes, ({name, value}) => [name, value] as const)
  const written = attributes.map(([key, value]) => ` ${key}="${value.replaceAll('"', '&quot;')}"`)
  return {
    data: {file, line, tag, attributes: Object.fromEntries(attributes), name, text},
    lines: [`${file}:${line}: <${cut(tag + written.join(''))}>${text}`],
  }
}

export const query: Command = {
  flags: {...taking('text', [...KINDS, 'selector']), ...ROLE_FLAGS},
  prepare(args) {
    const find = chooseQuery(args)
    return {
      find(document, file) {
        const found = find(document, 'query')
        const names = args.has('json') ? viewOf(document.body).describe(found, 'queryName') : []
        return found.map((element, index) => describe(element, names[index], file))
      },
      explain: (document) => failureOf(() => find(document, 'get')) ?? 'Nothing was found.',
    }
  },
}
