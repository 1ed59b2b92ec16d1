import {waitFor, type WaitOptions} from './wait-for'

type Elements = Element | Element[] | null | undefined

const isGone = (found: Elements) => !found || (Array.isArray(found) && found.length === 0)

function assertPresent(found: Elements): void {
  if (!isGone(found)) return
  throw new Error(
    'The element(s) given to waitForElementToBeRemoved are already removed. ' +
      'waitForElementToBeRemoved requires that the element(s) exist(s) before waiting for removal.',
  )
}

/** Lists those of the elements that are still below the topmost ancestor that they have now. */
function trackElements(given: Elements): () => Element[] {
  assertPresent(given)
  const elements = Array.isArray(given) ? given : [given as Element]
  const tops = elements.map((element) => {
    let top = element.parentElement
    while (top !== null && top.parentElement) top = top.parentElement
    return top
  })
  return () => elements.filter((element, index) => tops[index]?.contains(element))
}

export async function waitForElementToBeRemoved(
  target: Elements | (() => Elements),
  options?: WaitOptions,
): Promise<void> {
  const timeoutError = new Error('Timed out in waitForElementToBeRemoved.')
  const find = typeof target === 'function' ? target : trackElements(target)
  assertPresent(find())
  return waitFor(() => {
    try {
      if (isGone(find())) return
    } catch (error) {
      if ((error as Error).name === 'TestingLibraryElementError') return
      throw error
    }
    throw timeoutError
  }, options)
}
