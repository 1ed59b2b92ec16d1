// The elements that a host with rules of plain data looks at to style one.
import {checkComputedStyle, usesHostStyles, type HostWindow} from '../../host/dom/computed-style'
import {checkForMocks} from '../../host/dom/find-mocks'
import {STATE_MEMBERS} from '../../host/dom/members'
import {read, readUnlessMocked} from '../../host/dom/originals'
import {classesOf} from '../../host/probes/classes'
import {hasPlainCssom} from '../../host/probes/quirks'

const HTML = 'http://www.w3.org/1999/xhtml'
const DECLARATION_METHODS = ['getPropertyValue', 'getPropertyPriority']

const plainHosts = new WeakMap<Window, boolean>()

/** From the topmost ancestor down to the element. */
export function lineageOf(element: Element): HTMLElement[] {
  const lineage = []
  for (let it: Element | null = element; it; it = read(it, 'parentElement')) lineage.push(it)
  return lineage.reverse() as HTMLElement[]
}

function isPlainHtml(element: HTMLElement): boolean {
  checkForMocks(element)
  checkForMocks(element, STATE_MEMBERS)
  if (read(element, 'namespaceURI') !== HTML || read(element, 'prefix')) return false
  const style = read(element, 'style')
  return !DECLARATION_METHODS.some((name) => Object.hasOwn(style, name))
}

/** `undefined` on another host, or outside HTML. It aborts `tryEngine` where the host would meet a mock. */
export function plainLineageOf(window: HostWindow, element: Element): HTMLElement[] | undefined {
  if (plainHosts.get(window) === false) return undefined
  const document = read(element, 'ownerDocument')
  if (document !== readUnlessMocked(window, 'document')) return undefined
  const classes = classesOf(document)
  classes.checkTreeClasses()
  classes.checkStyleClasses()
  if (!plainHosts.has(window)) plainHosts.set(window, hasPlainCssom(window))
  checkComputedStyle(window)
  checkForMocks(document)
  checkForMocks(document, STATE_MEMBERS)
  const isUsual =
    plainHosts.get(window) &&
    usesHostStyles(window) &&
    read(document, 'contentType') === 'text/html'
  if (!isUsual) return undefined
  const lineage = lineageOf(element)
  return lineage.every(isPlainHtml) ? lineage : undefined
}
