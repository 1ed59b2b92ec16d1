// Compares a value that the engine gave through `ferret-dom/setup` with the host's.
import {hostComputedStyle} from '../../host/dom/computed-style'
import {describeValue} from '../../host/terminal/describe'
import {clearStyleCaches} from './host-state'
import {capture} from './call-result'
import {reportStale, throwDifference} from './report'
import {reproduce} from './reproduce'
import {isVerifiable, unverified} from './verifiable'

const windowOf = (element: Element) => element.ownerDocument.defaultView as Window

/** `undefined` where the host crashes. */
function hostValue(element: Element, property: string): unknown {
  const result = capture(() =>
    hostComputedStyle(windowOf(element))(element).getPropertyValue(property),
  )
  return result.threw ? undefined : result.value
}

export function verifyStyle(element: Element, property: string, value: string): void {
  if (!isVerifiable(element)) return
  const cached = hostValue(element, property)
  if (cached === undefined || cached === value) return
  const difference = (theirs: unknown) => ({
    call: `${property} in getComputedStyle(${describeValue(element)})`,
    ours: `gave ${describeValue(value)}`,
    upstream: `gave ${describeValue(theirs)}`,
  })
  clearStyleCaches(element)
  const fresh = hostValue(element, property)
  if (fresh === value) return reportStale(difference(cached))

  const differs = (node: Node) => {
    const copy = node as Element
    const ours = unverified(() => windowOf(copy).getComputedStyle(copy).getPropertyValue(property))
    return ours !== hostValue(copy, property)
  }
  throwDifference(difference(fresh), () => reproduce(element, [element], differs))
}
