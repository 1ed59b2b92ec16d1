// Upstream's `prettyDOM`, spared the work whose result it would cut off or has just done.
import {getConfig} from 'upstream-dom/dist/config'
import {prettyDOM} from 'upstream-dom/dist/pretty-dom'

const PRINTED_AS_MARKUP = /^(HTML|SVG)\w*Element$/

/** The same text as `prettyDOM(container)`. */
export function printDom(container: Element): string {
  const shown = nodesWithin(container, Number(process.env.DEBUG_PRINT_LIMIT || 7000))
  try {
    return prettyDOM(container, undefined, shown && {filterNode: (it) => shown.has(it)}) as string
  } catch (error) {
    // The printer and the host's `outerHTML` both recurse. Their error would hide the query's.
    if (!/call stack size|Invalid string length/.test(String(error))) throw error
    return 'The DOM is too deep or too large to print.'
  }
}

/**
 * The first nodes in tree order, which take more than `limit` characters both as markup and as
 * printed, or `undefined` if there may not be that many.
 */
function nodesWithin(container: Element, limit: number): Set<Node> | undefined {
  if (container?.nodeType !== 1) return undefined
  const {defaultIgnore} = getConfig()
  const shown = new Set<Node>()
  let length = 0
  let node: Node | null = container
  while (node) {
    const isElement: boolean = node.nodeType === 1
    const element = node as Element
    const isShown: boolean =
      node === container || (isElement ? !element.matches(defaultIgnore) : node.nodeType !== 8)
    if (isShown) {
      shown.add(node)
      if (length > limit) return shown
      if (node.nodeType === 3) {
        length += (node as Text).data.length
      } else if (PRINTED_AS_MARKUP.test(node.constructor.name) || node.nodeName.includes('-')) {
        length += element.tagName.length + 2 + attributesOf(element).join('').length
      } else {
        return undefined
      }
    }
    const child: Node | null = isShown ? node.firstChild : null
    // On happy-dom, the first child of a template is that of its content.
    node = child?.parentNode === node ? child : following(node, container)
  }
  return undefined
}

function following(start: Node, container: Node): Node | null {
  for (let node: Node | null = start; node && node !== container; node = node.parentNode) {
    const next = node.nextSibling
    if (next) return next
  }
  return null
}

function attributesOf(element: Element): (string | null)[] {
  return element.getAttributeNames().flatMap((name) => [name, element.getAttribute(name)])
}

/** Prints elements without their children. The rows of a page repeat the same few tags. */
export function makeTagPrinter(): (element: Element) => string {
  const printed = new Map<string, string>()
  return (element) => {
    const attributes = attributesOf(element)
    const key = JSON.stringify([element.namespaceURI, element.tagName, attributes])
    const text = printed.get(key) ?? (prettyDOM(element.cloneNode(false) as Element) as string)
    if (!attributes.includes(null)) printed.set(key, text)
    return text
  }
}
