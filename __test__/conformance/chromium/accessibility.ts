// Reads Chromium's accessibility tree through the DevTools protocol.
import type {Page} from 'playwright-core'
import {collapse} from '../support'
import {INDEX} from './copy'

export interface Facts {
  hidden: boolean
  /** Empty for no role, `generic` and `none` alike. */
  role: string
  name: string
  description: string
  /** `true`, `false`, or empty for no such state. */
  expanded: string
}

export interface ChromiumFacts extends Facts {
  /** The role as Chromium gives it, or why it ignores the element. */
  detail: string
}

interface DomNode {
  backendNodeId: number
  attributes?: string[]
  children?: DomNode[]
  shadowRoots?: DomNode[]
}

interface AxNode {
  ignored: boolean
  ignoredReasons?: {name: string}[]
  role?: {value?: string}
  name?: {value?: string}
  description?: {value?: string}
  properties?: {name: string; value: {value?: unknown}}[]
}

/**
 * The reasons for ignoring an element that mean it is hidden. `uninteresting`, for one, does not.
 */
const HIDING = /^(ariaHidden|inert|notRendered|notVisible|activeModalDialog)/

export const plainRole = (role: string | null): string =>
  role === 'generic' || role === 'none' ? '' : (role ?? '')

function factsOf(node: AxNode, computedRole = ''): ChromiumFacts {
  const {ignored, ignoredReasons = [], role, name, description, properties = []} = node
  const reasons = ignoredReasons.map((reason) => reason.name)
  // The protocol gives no role for elements that Chromium marks `uninteresting`, such as a `tbody`.
  const given = reasons.includes('uninteresting') ? computedRole : (role?.value ?? '')
  // Chromium's own roles, which ARIA lacks, start with a capital.
  const standard = given === 'image' ? 'img' : given.replace(/^[A-Z].*/, '')
  return {
    hidden: reasons.some((reason) => HIDING.test(reason)),
    role: plainRole(standard),
    name: collapse(name?.value ?? ''),
    description: collapse(description?.value ?? ''),
    expanded: String(properties.find((it) => it.name === 'expanded')?.value.value ?? ''),
    detail: ignored ? `ignored: ${reasons.join(', ')}` : given,
  }
}

function* numbered(node: DomNode): Generator<[index: number, backendNodeId: number]> {
  const {attributes = [], children = [], shadowRoots = []} = node
  const at = attributes.indexOf(INDEX)
  if (at >= 0) yield [Number(attributes[at + 1]), node.backendNodeId]
  for (const child of [...children, ...shadowRoots]) yield* numbered(child)
}

/** The facts about each element that `copyPage` has numbered. */
export async function readAccessibility(page: Page): Promise<ChromiumFacts[]> {
  const session = await page.context().newCDPSession(page)
  await session.send('Accessibility.enable')
  const {root} = await session.send('DOM.getDocument', {depth: -1, pierce: true})
  const {nodes} = await session.send('Accessibility.getFullAXTree')
  const inTree = new Map(nodes.map((node) => [node.backendDOMNodeId, node]))
  const askAbout = async (backendNodeId: number) => {
    const query = {backendNodeId, fetchRelatives: false}
    return (await session.send('Accessibility.getPartialAXTree', query)).nodes[0]
  }
  const roles = await page.evaluate((index) => {
    const elements = Array.from(document.querySelectorAll('*'))
    for (const {shadowRoot} of elements) {
      elements.push(...Array.from(shadowRoot?.querySelectorAll('*') ?? []))
    }
    return Object.fromEntries(
      elements
        .filter((it) => it instanceof HTMLElement)
        .map((it) => [it.getAttribute(index), Reflect.get(it, 'computedRole') ?? '']),
    )
  }, INDEX)
  const facts: ChromiumFacts[] = []
  await Promise.all(
    Array.from(numbered(root), async ([index, id]) => {
      facts[index] = factsOf((inTree.get(id) ?? (await askAbout(id))) as AxNode, roles[index])
    }),
  )
  await session.detach()
  return facts
}
