// Playwright's aria-snapshot format. People store this text: see docs/guide/aria-snapshots.md.
import {checkNode} from '../errors/check-node'
import {flatOutlineOf, type OutlineEntry, type OutlineLine} from './outline'
import {doubleQuoted, yamlKey, yamlValue} from './yaml'

/** The format leaves out a longer name, since YAML limits the length of a key. */
const MAX_NAME_LENGTH = 900
const MAX_KEY_LENGTH = 1024

function keyOf({role, name, states}: OutlineEntry): string {
  const marks = states.map(([state, value]) =>
    value === true ? `[${state}]` : `[${state}=${String(value)}]`,
  )
  const named = name && yamlKey([role, doubleQuoted(name), ...marks].join(' '))
  const fits = name.length <= MAX_NAME_LENGTH && named.length <= MAX_KEY_LENGTH
  return (fits && named) || yamlKey([role, ...marks].join(' '))
}

export function* linesOf(outline: Iterable<OutlineLine>): Generator<string> {
  let indent = ''
  // An element with at most one text fits on one line, so these wait for what follows them.
  let head: string | undefined
  let text: string | undefined
  for (const line of outline) {
    if (head !== undefined) {
      if (typeof line === 'string' && text === undefined) {
        text = yamlValue(line)
        continue
      }
      if (line === null) {
        yield text === undefined ? head : `${head}: ${text}`
      } else {
        yield `${head}:`
        if (text !== undefined) yield `${indent}- text: ${text}`
      }
      head = text = undefined
    }
    if (typeof line === 'string') {
      yield `${indent}- text: ${yamlValue(line)}`
    } else if (!line) {
      indent = indent.slice(2)
    } else {
      const item = `${indent}- ${keyOf(line)}`
      indent += '  '
      if (line.props.length === 0) head = item
      else yield `${item}:`
      for (const [prop, value] of line.props) yield `${indent}- /${prop}: ${yamlValue(value)}`
    }
  }
}

export const printOutline = (outline: Iterable<OutlineLine>): string =>
  [...linesOf(outline)].join('\n')

export const ariaSnapshot = (root: Node): string =>
  printOutline(flatOutlineOf(checkNode(root, 'ariaSnapshot', [1, 9, 11])))
