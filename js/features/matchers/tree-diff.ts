// Diffs a template against the most similar part of the tree. Nodes that a partial match may ignore
// are left out of the diff too.
import {printOutline} from '../../api/snapshot/print'
import {flatten, type OutlineNode} from '../../api/snapshot/outline'
import type {TemplateList, RoleTemplate, Template} from './template'
import {align} from './tree-align'
import {
  candidateLists,
  isActive,
  isRoleTemplate,
  matchesRoleNameAndStates,
  matchesNode,
  matchesProp,
} from './tree-match'
import type {RoleNode} from './tree-match'

export interface DiffLine {
  sign: ' ' | '-' | '+'
  text: string
}

const CONTEXT = 3
const MAX_CHANGED_LINES = 16
const LEVELS_SHOWN = 6

function pruned(node: OutlineNode, levels: number): OutlineNode {
  if (typeof node === 'string' || node.children.length === 0) return node
  return {...node, children: levels ? node.children.map((it) => pruned(it, levels - 1)) : ['…']}
}

const signed = (sign: DiffLine['sign'], lines: string[]) => lines.map((text) => ({sign, text}))
const indented = (lines: DiffLine[]) => lines.map((line) => ({...line, text: `  ${line.text}`}))
const printNode = (node: OutlineNode) =>
  printOutline(flatten(pruned(node, LEVELS_SHOWN)))
    .trimEnd()
    .split('\n')
const printProp = ([prop, {source}]: RoleTemplate['props'][0]) => `- /${prop}: ${source}`

/** The item on one line, if it has no more than a text. */
function oneLine(item: Template): string | undefined {
  if (!isRoleTemplate(item)) return `- text: ${item.source}`
  const [first, second] = item.items
  if (item.props.length > 0 || second || (first && isRoleTemplate(first))) return undefined
  return first ? `- ${item.source}: ${first.source}` : `- ${item.source}`
}

function printItem(item: Template): string[] {
  const line = oneLine(item)
  if (line || !isRoleTemplate(item)) return [line ?? '']
  const below = [...item.props.map(printProp), ...item.items.flatMap(printItem)]
  return [`- ${item.source}:`, ...below.map((text) => `  ${text}`)]
}

function diffProps(item: RoleTemplate, node: RoleNode): DiffLine[] {
  return item.props.flatMap((prop) => {
    if (matchesProp(prop, node)) return signed(' ', [printProp(prop)])
    const lines = printNode({...node, children: []}).map((line) => line.trim())
    const actual = lines.filter((line) => line.startsWith(`- /${prop[0]}:`))
    return [...signed('-', [printProp(prop)]), ...signed('+', actual)]
  })
}

function diffPair(item: Template, node: OutlineNode): DiffLine[] {
  if (matchesNode(item, node)) return signed(' ', printItem(item))
  if (typeof node === 'string' || !isRoleTemplate(item)) {
    return [...signed('-', printItem(item)), ...signed('+', printNode(node))]
  }
  const showsFocus = item.states.some(([state]) => state === 'active') && isActive(node)
  const states = showsFocus ? {active: true as const, ...node.states} : node.states
  const [head] = printNode({...node, states, props: {}, children: []})
  if (oneLine(item)) {
    const isHeadOnly = item.items.length === 0 && item.strictness === 'contain'
    const actual = isHeadOnly ? [`${head}`] : printNode({...node, states})
    return [...signed('-', printItem(item)), ...signed('+', actual)]
  }
  const heads = matchesRoleNameAndStates(item, node)
    ? signed(' ', [`- ${item.source}:`])
    : [...signed('-', [`- ${item.source}:`]), ...signed('+', [`${head}:`])]
  return [...heads, ...indented([...diffProps(item, node), ...diffList(item, node.children)])]
}

function diffList({items, strictness}: TemplateList, nodes: OutlineNode[]): DiffLine[] {
  const {pairs} = align(items, nodes)
  // Where an item is missing, it may have moved, or be inside one of the other nodes.
  const showsExtra = strictness !== 'contain' || pairs.some(({node}) => node === undefined)
  return pairs.flatMap(({item, node}) => {
    if (node === undefined) return item ? signed('-', printItem(item)) : []
    if (item) return diffPair(item, node)
    return showsExtra ? signed('+', printNode(node)) : []
  })
}

/** Cuts the middle out of each long run of lines with one sign. */
export function shorten(lines: DiffLine[]): DiffLine[] {
  const runs: DiffLine[][] = []
  for (const line of lines) {
    if (runs.at(-1)?.[0]?.sign === line.sign) runs.at(-1)?.push(line)
    else runs.push([line])
  }
  return runs.flatMap((run) => {
    const sign = run[0]?.sign ?? ' '
    const kept = sign === ' ' ? CONTEXT : MAX_CHANGED_LINES / 2
    if (run.length <= 2 * kept + 1) return run
    const gap = {sign, text: `… ${run.length - 2 * kept} more lines`}
    return [...run.slice(0, kept), gap, ...run.slice(-kept)]
  })
}

export function diffTree(template: TemplateList, roots: OutlineNode[]): DiffLine[] {
  if (template.items.length === 0) return signed('+', roots.flatMap(printNode))
  let nearest = {nodes: roots, score: 0}
  for (const nodes of candidateLists(roots)) {
    const {score} = align(template.items, nodes)
    if (score > nearest.score) nearest = {nodes, score}
  }
  return diffList(template, nearest.nodes)
}

export const printTemplate = ({items}: TemplateList): DiffLine[] =>
  signed(' ', items.flatMap(printItem))
