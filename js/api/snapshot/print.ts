// Playwright's aria-snapshot format. People store this text: see docs/guide/aria-snapshots.md.
import {checkNode} from '../errors/check-node'
import {outlineOf, type OutlineElement, type OutlineNode} from './outline'
import {doubleQuoted, yamlKey, yamlValue} from './yaml'

/** The format leaves out a longer name, since YAML limits the length of a key. */
const MAX_NAME_LENGTH = 900
const MAX_KEY_LENGTH = 1024

function keyOf({role, name, states}: OutlineElement): string {
  const marks = Object.entries(states).map(([state, value]) =>
    value === true ? `[${state}]` : `[${state}=${value}]`,
  )
  const named = name && yamlKey([role, doubleQuoted(name), ...marks].join(' '))
  const fits = name.length <= MAX_NAME_LENGTH && named.length <= MAX_KEY_LENGTH
  return (fits && named) || yamlKey([role, ...marks].join(' '))
}

export function printOutline(outline: readonly OutlineNode[]): string {
  const lines: string[] = []
  const pending = outline.map((node) => ({node, indent: ''})).reverse()
  for (let next = pending.pop(); next; next = pending.pop()) {
    const {node, indent} = next
    if (typeof node === 'string') {
      lines.push(`${indent}- text: ${yamlValue(node)}`)
      continue
    }
    const head = `${indent}- ${keyOf(node)}`
    const props = Object.entries(node.props)
    const [first] = node.children
    const count = props.length + node.children.length
    if (count === 1 && typeof first === 'string') {
      lines.push(`${head}: ${yamlValue(first)}`)
      continue
    }
    lines.push(count === 0 ? head : `${head}:`)
    const inner = `${indent}  `
    for (const [prop, value] of props) lines.push(`${inner}- /${prop}: ${yamlValue(value)}`)
    for (const child of [...node.children].reverse()) pending.push({node: child, indent: inner})
  }
  return lines.join('\n')
}

export const ariaSnapshot = (root: Node): string =>
  printOutline(outlineOf(checkNode(root, 'ariaSnapshot', [1, 9, 11])))
