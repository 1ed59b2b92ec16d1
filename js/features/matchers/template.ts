// Reads the text given to `toMatchAriaTree`.
import type {Scalar} from 'yaml'

export interface Pattern {
  /** As written, for the diff. */
  source: string
  test(text: string): boolean
}

/** `contain` allows other children between those given. */
type Strictness = 'contain' | 'equal' | 'deep-equal'

export interface TemplateList {
  items: Template[]
  strictness: Strictness
}

export interface RoleTemplate extends TemplateList {
  /** The role, name and states as written. */
  source: string
  role: string
  name?: Pattern
  states: [state: string, value: string][]
  props: [prop: string, value: Pattern][]
}

export type Template = RoleTemplate | Pattern

const FLAG = /^(true|false)$/
const TRISTATE = /^(true|false|mixed)$/
const STATES = new Map([
  ['active', FLAG],
  ['checked', TRISTATE],
  ['disabled', FLAG],
  ['expanded', FLAG],
  ['invalid', /^(true|false|grammar|spelling)$/],
  ['level', /^\d+$/],
  ['pressed', TRISTATE],
  ['required', FLAG],
  ['selected', FLAG],
])
const MAX_DEPTH = 200
const KEY =
  /^([^\s"/[]+)\s*(?:("(?:[^"\\]|\\.)*")|\/((?:[^/\\[]|\\.|\[(?:[^\]\\]|\\.)*\])+)\/([imsu]*))?(.*)$/s

const collapse = (text: string) => text.replace(/\s+/g, ' ').trim()

/**
 * A snapshot does not mark text that looks like a pattern, so such text is tried as both.
 * An empty one matches any, as in Playwright.
 */
function textPattern(source: string): Pattern {
  const [, body, flags] = /^\/(.+)\/([imsu]*)$/s.exec(source) ?? []
  let pattern: RegExp | undefined
  try {
    // A path such as /about/us would otherwise be a pattern with flags.
    if (body && (flags === '' || flags === 'i')) pattern = new RegExp(body, flags)
  } catch {
    // Then it is only text.
  }
  const collapsed = collapse(source)
  const test = (text: string) =>
    !source || collapse(text) === collapsed || Boolean(pattern?.test(text))
  return {source, test}
}

class TemplateParser {
  // Loaded late: a setup file runs for every test file, and few of them match trees.
  private readonly yaml = require('yaml') as typeof import('yaml')

  constructor(private readonly text: string) {}

  read(): TemplateList {
    const options = {schema: 'failsafe', prettyErrors: false}
    const {contents, errors} = this.yaml.parseDocument(this.text, options)
    if (errors[0]) this.fail(errors[0].pos[0], `${errors[0].message}`)
    const root = this.parseKey('root', 0, 'contain')
    if (contents) this.readList(root, contents, 0)
    if (root.props.length > 0) this.fail(0, 'A property belongs below a role')
    return root
  }

  private fail(offset: number, reason: string): never {
    const index = this.text.slice(0, offset).split('\n').length - 1
    const line = JSON.stringify(this.text.split('\n')[index]?.trim().slice(0, 100))
    throw new SyntaxError(`toMatchAriaTree cannot read line ${index + 1}, ${line}. ${reason}.`)
  }

  private scalar(node: unknown, reason: string): string {
    return this.yaml.isScalar(node) ? String(node.value ?? '') : this.fail(offsetOf(node), reason)
  }

  private readList(parent: RoleTemplate, list: unknown, depth: number): void {
    if (!this.yaml.isSeq(list)) this.fail(offsetOf(list), 'Each item has to start with "- "')
    if (depth > MAX_DEPTH) this.fail(offsetOf(list), `It is nested more than ${MAX_DEPTH} deep`)
    const entries = list.items
      .flatMap<{key: unknown; value: unknown}>((item) =>
        this.yaml.isMap(item) ? item.items : [{key: item, value: null}],
      )
      .map(({key, value}) => ({key: this.scalar(key, 'Expected a role'), at: offsetOf(key), value}))
    // Read first, since the items take `deep-equal` from their parent.
    for (const {key, at, value} of entries) {
      if (key !== '/children') continue
      const strictness = value && this.scalar(value, 'Expected one word')
      if (strictness !== 'contain' && strictness !== 'equal' && strictness !== 'deep-equal') {
        this.fail(at, '/children is contain, equal or deep-equal')
      }
      parent.strictness = strictness
    }
    const inherited = parent.strictness === 'deep-equal' ? 'deep-equal' : 'contain'
    for (const {key, at, value} of entries) {
      const text = () => textPattern(this.scalar(value ?? list, `${key} takes a text`))
      if (key === 'text' && !this.yaml.isSeq(value)) parent.items.push(text())
      else if (key === '/url' || key === '/placeholder') parent.props.push([key.slice(1), text()])
      else if (key !== '/children') {
        const item = this.parseKey(key, at, inherited)
        parent.items.push(item)
        if (!this.yaml.isScalar(value) && value) this.readList(item, value, depth + 1)
        else if ((value as Scalar | null)?.value) item.items.push(text())
      }
    }
  }

  private parseKey(source: string, at: number, strictness: Strictness): RoleTemplate {
    const [, role, quoted, body, flags, rest = ''] = KEY.exec(source.trim()) ?? []
    if (!role) this.fail(at, 'Expected a role, text, /url, /placeholder or /children')
    const template = {source, role, strictness, states: this.parseStates(rest, at)}
    try {
      return {...template, name: namePattern(quoted, body, flags), props: [], items: []}
    } catch (error) {
      this.fail(at, `The name is not valid: ${(error as Error).message}`)
    }
  }

  private parseStates(text: string, at: number): RoleTemplate['states'] {
    const states: RoleTemplate['states'] = []
    const rest = text.replace(
      /\[([^\]=[]*)(?:=([^\][]*))?\]/g,
      (_, key: string, given = 'true') => {
        const [state, value] = [key.trim(), given.trim()]
        const values = STATES.get(state)
        if (!values) this.fail(at, `The states are ${[...STATES.keys()].join(', ')}`)
        if (!values.test(value)) this.fail(at, `${state} cannot be ${JSON.stringify(value)}`)
        states.push([state, value])
        return ''
      },
    )
    if (rest.trim()) this.fail(at, 'After the role come a "name" or /pattern/, then [states]')
    return states
  }
}

const offsetOf = (node: unknown) => (node as Scalar | null)?.range?.[0] ?? 0

/** A snapshot has JSON's escapes. In Playwright's templates a backslash keeps the next character. */
function readingsOf(quoted: string): string[] {
  const plain = quoted.slice(1, -1).replace(/\\(.)/gs, '$1')
  try {
    return [plain, JSON.parse(quoted) as string]
  } catch {
    return [plain]
  }
}

function namePattern(quoted?: string, body?: string, flags?: string): Pattern | undefined {
  if (quoted === '""') return undefined
  if (quoted) {
    const names = readingsOf(quoted).map(collapse)
    return {source: quoted, test: (text) => names.includes(collapse(text))}
  }
  const pattern = body && new RegExp(body, flags)
  return pattern ? {source: String(pattern), test: (text) => pattern.test(text)} : undefined
}

/** Removes a template literal's indentation, which YAML rejects if it is made of tabs. */
function dedent(text: string): string {
  const margin = /^[ \t]*(?=\S)/m.exec(text)?.[0] ?? ''
  const lines = text.split('\n').map((line) => (line.trim() ? line : ''))
  const bare = lines.map((line) => (line.startsWith(margin) ? line.slice(margin.length) : line))
  return bare.join('\n').replace(/^\n/, '')
}

export const parseTemplate = (text: string): TemplateList => new TemplateParser(dedent(text)).read()
