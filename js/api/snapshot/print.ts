// Playwright's aria-snapshot format. People store this text: see docs/guide/aria-snapshots.md.
import {checkNode} from '../errors/check-node'
import {flatOutlineOf, type FlatOutline} from './outline'
import {doubleQuoted, yamlKey, yamlValue} from './yaml'

/** The format leaves out a longer name, since YAML limits the length of a key. */
const MAX_NAME_LENGTH = 900
const MAX_KEY_LENGTH = 1024

function keyOf({role, name, states = []}: Exclude<FlatOutline[number], string | null>): string {
  const marks = states.map(([state, value]) =>
    value === true ? `[${state}]` : `[${state}=${String(value)}]`,
  )
  const named = name && yamlKey([role, doubleQuoted(name), ...marks].join(' '))
  const fits = name.length <= MAX_NAME_LENGTH && named.length <= MAX_KEY_LENGTH
  return (fits && named) || yamlKey([role, ...marks].join(' '))
}

export function* linesOf(outline: FlatOutline): Generator<string> {
  let indent = ''
  for (let at = 0; at < outline.length; at++) {
    const [line, next] = [outline[at], outline[at + 1]]
    if (typeof line === 'string') {
      yield `${indent}- text: ${yamlValue(line)}`
    } else if (!line) {
      indent = indent.slice(2)
    } else {
      const [head, props = []] = [`${indent}- ${keyOf(line)}`, line.props]
      indent += '  '
      if (props.length === 0 && typeof next === 'string' && outline[at + 2] === null) {
        yield `${head}: ${yamlValue(next)}`
        at++
        continue
      }
      yield props.length === 0 && next === null ? head : `${head}:`
      for (const [prop, value] of props) yield `${indent}- /${prop}: ${yamlValue(value)}`
    }
  }
}

export const printOutline = (outline: FlatOutline): string => [...linesOf(outline)].join('\n')

export const ariaSnapshot = (root: Node): string =>
  printOutline(flatOutlineOf(checkNode(root, 'ariaSnapshot', [1, 9, 11])))
