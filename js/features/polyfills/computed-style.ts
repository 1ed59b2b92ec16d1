// Hides closed popovers, shows open ones, and applies the page's rules for `:popover-open` and
// `:modal`. A style sheet of ours cannot, since no host's cascade can see our state.
import {isMock} from '../../host/node/mocks'
import type {HostWindow} from './members'
import {hasOpenElements} from './open-elements'
import {PropertyRules} from './property-rules'
import {realmOf} from './realm'
import {hidingPopovers, isShowingPopover} from './top-layer'
import {flatAncestors, isDialog} from './tree'

/** The initial values of what decides whether an element can be seen and clicked. */
const INHERITED = new Map([
  ['visibility', 'visible'],
  ['pointer-events', 'auto'],
])

/** In a shadow tree, jsdom 26 goes on giving a dialog the style that it first computed. */
const hasOurDisplay = (element: Element) =>
  element.hasAttribute('popover') || (isDialog(element) && element.getRootNode().nodeType === 11)

function defaultDisplay(element: Element): string {
  const isOpenDialog = isDialog(element) && element.open
  if (element.hasAttribute('hidden')) return 'none'
  if (isOpenDialog || isShowingPopover(element)) return 'block'
  if (isDialog(element) || element.hasAttribute('popover')) return 'none'
  // A custom element's own name would run its constructor.
  const tag = element.localName.includes('-') ? 'span' : element.localName
  const unstyled = element.ownerDocument.implementation.createHTMLDocument('')
  return realmOf(element).hostStyleOf(unstyled.body.appendChild(unstyled.createElement(tag)))
    .display
}

function valueOf(element: Element, property: string, hostValue: string): string {
  const isOurs = property === 'display' && hasOurDisplay(element)
  const sources = INHERITED.has(property) ? flatAncestors(element) : [element]
  const dependsOnState = (source: Element) => new PropertyRules(source, property).dependOnState()
  if (!isOurs && !sources.some(dependsOnState)) return hostValue
  for (const source of sources) {
    const declared = new PropertyRules(source, property).winner(hostValue)
    if (declared !== undefined) return declared
  }
  if (property === 'display') return defaultDisplay(element)
  return property === 'opacity' ? '1' : (INHERITED.get(property) ?? '')
}

const cssName = (field: string) => field.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)

function withState(element: Element, style: CSSStyleDeclaration): CSSStyleDeclaration {
  const getPropertyValue = (name: string) => valueOf(element, name, style.getPropertyValue(name))
  return new Proxy(style, {
    get(_, key) {
      if (key === 'getPropertyValue') return getPropertyValue
      const value: unknown = Reflect.get(style, key)
      if (typeof value === 'string' && typeof key === 'string') {
        return valueOf(element, cssName(key), value)
      }
      return typeof value === 'function' && key !== 'constructor' ? value.bind(style) : value
    },
  })
}

/** `isHosts` tells that the function in place is the host's own. */
export function addPopoverStyles(window: HostWindow, isHosts: boolean): void {
  const original = window.getComputedStyle
  if (typeof original !== 'function' || isMock(original)) return
  function getComputedStyle(...args: Parameters<typeof original>) {
    const style = hidingPopovers(() => Reflect.apply(original, window, args))
    const [element, pseudoElement] = args
    const mayDiffer = hasOurDisplay(element) || hasOpenElements(element.ownerDocument)
    return mayDiffer && !pseudoElement && element.isConnected ? withState(element, style) : style
  }
  // The engine takes a bound `getComputedStyle` for the host's, and goes on computing styles itself.
  // It stays right, since it asks for a popover's default, and asks `matches` about our selectors.
  window.getComputedStyle = isHosts ? getComputedStyle.bind(window) : getComputedStyle
}
