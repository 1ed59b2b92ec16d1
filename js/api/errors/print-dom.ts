// Upstream's `prettyDOM`, spared the work whose result it would cut off or has just done.
import {getConfig} from 'upstream-dom/dist/config'
import {prettyDOM} from 'upstream-dom/dist/pretty-dom'
import {isParsed} from '../../documents/view-of'
import {tryEngine, Replaced} from '../../host/dom/try-engine'
import {checkForMocks} from '../../host/dom/find-mocks'
import {read} from '../../host/dom/originals'

const PRINTED_AS_MARKUP = /^(HTML|SVG)\w*Element$/

/** The printer wraps what its plugins throw, and keeps only the stack. */
function isRangeError(error: unknown): boolean {
  const {name, stack} = (error ?? {}) as Partial<Error>
  return (name === 'PrettyFormatPluginError' ? stack?.split(':')[0] : name) === 'RangeError'
}

/** The same text as `prettyDOM(container)`. */
export function printDom(container: Element): string {
  const found = tryEngine(() =>
    nodesWithin(container, Number(globalThis.process?.env?.DEBUG_PRINT_LIMIT || 7000)),
  )
  const shown = found instanceof Replaced ? undefined : found
  try {
    return prettyDOM(container, undefined, shown && {filterNode: (it) => shown.has(it)}) as string
  } catch (error) {
    // The printer and the host's `outerHTML` both recurse. Their error would hide the query's.
    if (!isRangeError(error)) throw error
    return 'The DOM is too deep or too large to print.'
  }
}

/**
 * The first nodes in tree order, which take more than `limit` characters both as markup and as
 * printed, or `undefined` if there may not be that many.
 */
function nodesWithin(container: Element, limit: number): Set<Node> | undefined {
  if (typeof container !== 'object' || container === null) return undefined
  const check = isParsed(container) ? () => {} : checkForMocks
  check(container)
  if (container.nodeType !== 1) return undefined
  const {defaultIgnore} = getConfig()
  const shown = new Set<Node>()
  let length = 0
  let node: Node | null = container
  while (node) {
    check(node)
    const isElement: boolean = node.nodeType === 1
    const element = node as Element
    const isShown: boolean =
      node === container || (isElement ? !element.matches(defaultIgnore) : node.nodeType !== 8)
    if (isShown) {
      shown.add(node)
      if (length > limit) return shown
      if (node.nodeType === 3) {
        length += (node as Text).data.length
      } else if (
        PRINTED_AS_MARKUP.test(node.constructor.name) ||
        read(node, 'nodeName').includes('-')
      ) {
        length += element.tagName.length + 2 + attributesOf(element).join('').length
      } else {
        return undefined
      }
    }
    const child: Node | null = isShown ? read(node, 'firstChild') : null
    // On happy-dom, the first child of a template is that of its content.
    node = child && read(child, 'parentNode') === node ? child : following(node, container)
  }
  return undefined
}

function following(start: Node, container: Node): Node | null {
  for (let node: Node | null = start; node && node !== container; node = read(node, 'parentNode')) {
    const next = read(node, 'nextSibling')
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
