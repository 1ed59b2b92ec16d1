// Splits a selector just far enough to find our pseudo-classes. The host matches the rest.

export interface Compound {
  /** How it relates to the compound before: `>`, `+`, `~` or a space. */
  combinator: string
  /** Simple selectors such as `a`, `.b` and `:not(c d)`. */
  parts: string[]
}

export type Complex = Compound[]

const TOKEN = /\\[\da-f]{1,6}\s?|\\[^]|"(?:\\[^]|[^"\\])*"|'(?:\\[^]|[^'\\])*'|::|[^]/gi

/** The selector's tokens, with all that is in brackets joined to the opening one. */
function topLevelTokens(selector: string): string[] {
  const tokens: string[] = []
  let depth = 0
  for (const token of selector.match(TOKEN) ?? []) {
    tokens.push(depth > 0 ? tokens.pop() + token : token)
    if (token === '(' || token === '[') depth++
    else if (token === ')' || token === ']') depth--
  }
  return tokens
}

export function parseSelectorList(selector: string): Complex[] {
  let complex: Complex = []
  const list = [complex]
  let combinator: string | undefined = ' '
  for (const token of topLevelTokens(selector)) {
    if (token === ',') {
      list.push((complex = []))
      combinator = ' '
    } else if (/^\s$/.test(token)) combinator ??= ' '
    else if (/^[>+~]$/.test(token)) combinator = token
    else if (combinator) {
      complex.push({combinator, parts: [token]})
      combinator = undefined
    } else {
      const {parts} = complex.at(-1) as Compound
      parts.push(/^[.#:[]/.test(token) ? token : parts.pop() + token)
    }
  }
  return list
}

/** Splits `:is(a, b)` and its like into the name and the argument. */
export function logicalPseudoClass(part: string): [name: string, argument: string] | undefined {
  const [, name, argument = ''] = /^:(is|where|not|has)\(([^]*)\)$/i.exec(part) ?? []
  return name ? [name.toLowerCase(), argument] : undefined
}

const ID = 1e6
const CLASS = 1e3

function weightOf(part: string): number {
  const [name, argument] = logicalPseudoClass(part) ?? []
  if (name === 'where' || part === '*') return 0
  if (argument !== undefined) return Math.max(...parseSelectorList(argument).map(specificityOf))
  if (part.startsWith('#')) return ID
  return /^[.:[]/.test(part) ? CLASS : 1
}

export const specificityOf = (complex: Complex): number =>
  complex.flatMap(({parts}) => parts).reduce((sum, part) => sum + weightOf(part), 0)
