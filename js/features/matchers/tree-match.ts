// Whether an accessibility tree holds what a template asks for.
import {type OutlineNode} from '../../api/snapshot/outline'
import type {TemplateList, RoleTemplate, Template} from './template'

export type RoleNode = Exclude<OutlineNode, string>

export const isRoleTemplate = (template: Template): template is RoleTemplate => 'role' in template

const valueIn = (record: object, key: string) => (record as Record<string, unknown>)[key]

/** Whether it has the focus, or is the host of a shadow tree that has. */
export function isActive({element}: RoleNode): boolean {
  const {activeElement} = element.getRootNode() as Partial<DocumentOrShadowRoot>
  return activeElement === element
}

/** Snapshots leave the focus out. */
const stateOf = (node: RoleNode, state: string) =>
  state === 'active' ? isActive(node) : (valueIn(node.states, state) ?? false)

/** Ignores the node's properties and children. */
export const matchesRoleNameAndStates = (
  {role, name, states}: RoleTemplate,
  node: RoleNode,
): boolean =>
  role === node.role &&
  (!name || name.test(node.name)) &&
  states.every(([state, value]) => String(stateOf(node, state)) === value)

export function matchesProp([prop, pattern]: RoleTemplate['props'][0], node: RoleNode): boolean {
  const value = valueIn(node.props, prop)
  return typeof value === 'string' && pattern.test(value)
}

/** An element with Safari's `role="text"` is printed like a text. */
function textOf(node: OutlineNode): OutlineNode | undefined {
  const isLikeText = typeof node !== 'string' && node.role === 'text' && node.children.length === 1
  return isLikeText ? node.children[0] : node
}

export function matchesNode(template: Template, node: OutlineNode): boolean {
  if (!isRoleTemplate(template)) {
    const text = textOf(node)
    return typeof text === 'string' && template.test(text)
  }
  return (
    typeof node !== 'string' &&
    matchesRoleNameAndStates(template, node) &&
    template.props.every((prop) => matchesProp(prop, node)) &&
    matchesList(template, node.children)
  )
}

function matchesList({items, strictness}: TemplateList, nodes: OutlineNode[]): boolean {
  if (strictness !== 'contain' && items.length !== nodes.length) return false
  // Taking the first node that fits leaves the most for the items after it.
  let found = 0
  for (const node of nodes) {
    const item = items[found]
    if (item && matchesNode(item, node)) found++
  }
  return found === items.length
}

/** The lists of siblings that the template's top level may match, outermost first. */
export function candidateLists(roots: OutlineNode[]): OutlineNode[][] {
  const lists = [roots]
  for (const list of lists) {
    for (const node of list) if (typeof node !== 'string') lists.push(node.children)
  }
  return lists
}

export function matchesTree(template: TemplateList, roots: OutlineNode[]): boolean {
  // An empty template would otherwise be an assertion that cannot fail.
  if (template.items.length === 0) return roots.length === 0
  return candidateLists(roots).some((nodes) => matchesList(template, nodes))
}
