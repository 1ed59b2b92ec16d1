// Hides closed popovers and shows open ones. A style sheet cannot, since no host's cascade can see
// our state: some hide every popover, and others none.
import {isMock} from '../../host/node/mocks'
import type {HostWindow} from './members'
import {cascadedValue} from './state-rules'
import {isModal, isShowingPopover} from './top-layer'
import {isDialog} from './tree'

type GetComputedStyle = Window['getComputedStyle']

function displayOf(element: Element, hostValue: string): string {
  const declared = cascadedValue(element, 'display', hostValue)
  if (declared !== undefined) return declared
  if (element.hasAttribute('hidden')) return hostValue
  if (isShowingPopover(element)) return 'block'
  return isDialog(element) && element.open ? hostValue : 'none'
}

function opacityOf(element: Element, hostValue: string): string {
  return cascadedValue(element, 'opacity', hostValue) ?? '1'
}

function withState(element: Element, style: CSSStyleDeclaration): CSSStyleDeclaration {
  const getPropertyValue = (name: string) => {
    const hostValue = style.getPropertyValue(name)
    if (name === 'display') return displayOf(element, hostValue)
    return name === 'opacity' ? opacityOf(element, hostValue) : hostValue
  }
  return new Proxy(style, {
    get(_, key) {
      if (key === 'getPropertyValue') return getPropertyValue
      if (key === 'display' || key === 'opacity') return getPropertyValue(key)
      const value: unknown = Reflect.get(style, key)
      return typeof value === 'function' && key !== 'constructor' ? value.bind(style) : value
    },
  })
}

/** `isHosts` tells that the function in place is the host's own. */
export function addPopoverStyles(window: HostWindow, isHosts: boolean): void {
  const original = window.getComputedStyle
  if (typeof original !== 'function' || isMock(original)) return
  function getComputedStyle(...args: Parameters<GetComputedStyle>) {
    const style = Reflect.apply(original, window, args)
    const [element, pseudoElement] = args
    const hasState = !pseudoElement && (element.hasAttribute('popover') || isModal(element))
    return hasState && element.isConnected ? withState(element, style) : style
  }
  // The engine takes a bound `getComputedStyle` for the host's, and goes on computing styles itself.
  // That holds, as it asks the host about any element whose style the wrapper may change.
  window.getComputedStyle = isHosts ? getComputedStyle.bind(window) : getComputedStyle
}
