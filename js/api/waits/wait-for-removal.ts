import {getConfig} from 'upstream-dom/dist/config'
import {explainOnTimeOut} from '../errors/element-error'
import {isExplaining} from '../errors/explained'
import {whyStillThere} from '../messages/removal'
import {waitFor, type WaitOptions} from './wait-for'

type Elements = Element | Element[] | null | undefined

const TIMED_OUT = 'Timed out in waitForElementToBeRemoved.'

const isGone = (found: Elements) => !found || (Array.isArray(found) && found.length === 0)

const toList = (found: Elements) => (Array.isArray(found) ? found : [found as Element])

function assertPresent(found: Elements, cause = () => ''): void {
  if (!isGone(found)) return
  throw new Error(
    'The element(s) given to waitForElementToBeRemoved are already removed. ' +
      'waitForElementToBeRemoved requires that the element(s) exist(s) before waiting for removal.' +
      cause(),
  )
}

// COMPAT: this stops at a shadow root, so it misses the removal of a host.
function staysBelowTopElement(element: Element): () => boolean {
  let top = element.parentElement
  while (top !== null && top.parentElement) top = top.parentElement
  return () => Boolean(top?.contains(element))
}

function outermostRoot(node: Node): Node {
  let root = node.getRootNode()
  while (root.nodeType === 11 && (root as ShadowRoot).host) {
    root = (root as ShadowRoot).host.getRootNode()
  }
  return root
}

function staysInOutermostTree(element: Element): () => boolean {
  const root = outermostRoot(element)
  return () => root !== element && outermostRoot(element) === root
}

/** Lists those of the elements that are still in the tree that they are in now. */
function trackElements(given: Elements): () => Element[] {
  assertPresent(given)
  const elements = toList(given)
  const stays = elements.map(
    getConfig().semantics === 'browser' ? staysInOutermostTree : staysBelowTopElement,
  )
  const find = () => elements.filter((_, index) => stays[index]?.())
  assertPresent(find(), () => whyTakenAsRemoved(elements))
  return find
}

function whyTakenAsRemoved(elements: Element[]): string {
  const isInShadowRoot = (it: Element) =>
    isExplaining(it) && it.isConnected && it.parentNode?.nodeType === 11
  return elements.some(isInShadowRoot)
    ? "\n\nA child of a shadow root is taken as removed, unless semantics is 'browser'."
    : ''
}

export async function waitForElementToBeRemoved(
  target: Elements | (() => Elements),
  options?: WaitOptions,
): Promise<void> {
  const timeoutError = new Error(TIMED_OUT)
  const find = typeof target === 'function' ? target : trackElements(target)
  if (find === target) assertPresent(find())
  let remaining: Elements
  explainOnTimeOut(timeoutError, () => {
    const elements = toList(remaining)
    const canExplain = elements.every((it) => it?.nodeType === 1 && isExplaining(it))
    return canExplain ? `${TIMED_OUT}\n\n${whyStillThere(elements)}` : undefined
  })
  return waitFor(() => {
    try {
      if (isGone((remaining = find()))) return
    } catch (error) {
      if ((error as Error).name === 'TestingLibraryElementError') return
      throw error
    }
    throw timeoutError
  }, options)
}
