// Words why a wait for removal ran out.
import {factAbout, viewOf} from '../../documents/view-of'
import {printHiddenReason} from './hidden'
import {printElement} from './print'

const ELEMENTS_SHOWN = 3

function reasons(element: Element): string[] {
  if (!element.isConnected) {
    const isInShadow = Boolean((element.getRootNode() as Partial<ShadowRoot>).host)
    const missesHost = isInShadow && viewOf(element).semantics !== 'browser'
    return [
      'It is not in the document, but the wait still finds it.',
      ...(missesHost
        ? ["The removal of its shadow host counts only with semantics: 'browser'."]
        : []),
    ]
  }
  const hidden = factAbout(element, 'whyInaccessible')
  if (hidden.length === 0) return ['It is still in the document.']
  return [
    'It is still in the document: to hide an element is not to remove it.',
    ...hidden.map((reason) => printHiddenReason(element, reason)),
  ]
}

export function whyStillThere(elements: Element[]): string {
  const paragraphs = elements
    .slice(0, ELEMENTS_SHOWN)
    .map((it) => [`  ${printElement(it)}`, ...reasons(it).map((line) => `    ${line}`)].join('\n'))
  const more = elements.length - paragraphs.length
  return [...paragraphs, ...(more > 0 ? [`${more} more were not removed.`] : [])].join('\n\n')
}
