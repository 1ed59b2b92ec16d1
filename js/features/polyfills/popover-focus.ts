// jsdom 31 gives no focus to what its own cascade hides, and that hides every popover. So on such a
// host, an adopted style sheet displays each open popover.
import {wrapMember} from '../../host/dom/wrappers'
import type {HostWindow} from './members'
import {hasOpenElements} from './open-elements'
import {realmOf} from './realm'
import {flatAncestors, shadowIncludingAncestors} from './tree'

interface Override {
  root: Document | ShadowRoot
  sheet: CSSStyleSheet
  observer: MutationObserver
  selector?: string
}

const overrides = new WeakMap<Node, Override>()
const ourSheets = new WeakSet<CSSStyleSheet>()

export const isOurSheet = (sheet: CSSStyleSheet): boolean => ourSheets.has(sheet)

function pathTo(element: Element): string {
  const {parentElement, parentNode} = element
  if (parentNode?.nodeType === 9) return ':root'
  const position = Array.from(parentNode?.children ?? []).indexOf(element) + 1
  return `${parentElement ? pathTo(parentElement) : ':host'} > :nth-child(${position})`
}

function refresh(popover: Node): void {
  const override = overrides.get(popover)
  if (!override) return
  const {root, sheet} = override
  // Only the host takes the popover for closed, so the rule applies for no one else.
  const selector = `${pathTo(popover as Element)}[popover]:not(:popover-open)`
  if (selector !== override.selector) sheet.replaceSync(`${selector} {display: block !important}`)
  override.selector = selector
  if (!root.adoptedStyleSheets.includes(sheet))
    root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet]
}

export function allowFocusIn(popover: Element): void {
  const {window, hostStyleOf, MutationObserver} = realmOf(popover)
  const root = popover.getRootNode() as Document | ShadowRoot
  const canAdopt =
    Array.isArray(root.adoptedStyleSheets) && 'replaceSync' in window.CSSStyleSheet.prototype
  if (!canAdopt || hostStyleOf(popover)?.display !== 'none') return
  const sheet = new window.CSSStyleSheet()
  const observer = new MutationObserver(() => refresh(popover))
  for (const parent of shadowIncludingAncestors(popover).slice(1))
    observer.observe(parent, {childList: true})
  ourSheets.add(sheet)
  overrides.set(popover, {root, sheet, observer})
  refresh(popover)
}

export function stopAllowingFocusIn(popover: Element): void {
  const override = overrides.get(popover)
  if (!override) return
  const {root, sheet, observer} = override
  overrides.delete(popover)
  observer.disconnect()
  root.adoptedStyleSheets = root.adoptedStyleSheets.filter((it) => it !== sheet)
}

/** A script may move a popover's siblings and focus inside it before the observer is called. */
export function refreshBeforeFocus(window: HostWindow): void {
  wrapMember(window.HTMLElement.prototype, 'focus', (element: Element, _, call) => {
    if (hasOpenElements(element.ownerDocument)) flatAncestors(element).forEach(refresh)
    return call()
  })
}
