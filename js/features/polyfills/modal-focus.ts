// Keeps focus out of the page behind a modal dialog.
import {wrapMember} from '../../host/dom/wrappers'
import {blur, focus, hasFocusWithin, isTabbable} from './focus'
import type {HostWindow} from './members'
import {afterScript} from './realm'
import {isBlockedByModal, topmostModal} from './top-layer'
import {flatDescendants} from './tree'

/** The Tab key that is being handled. user-event moves focus for it, and knows of no modal. */
let tabKey: KeyboardEvent | undefined

/** As in a browser, Tab leaves the page after the last control, and the next one comes back. */
function tabPastBlockedPage(modal: Element, isBackwards: boolean): void {
  if (hasFocusWithin(modal)) return blur(modal.ownerDocument)
  const candidates = flatDescendants(modal)
  focus((isBackwards ? candidates.findLast(isTabbable) : candidates.find(isTabbable)) ?? modal)
}

export function blockFocusBehindModals(window: HostWindow): void {
  for (const {prototype} of [window.HTMLElement, window.SVGElement]) {
    wrapMember(prototype, 'focus', (element: Element, _, call) => {
      if (!isBlockedByModal(element)) return call()
      // While the event is being dispatched, it is a listener that moves focus.
      if (!tabKey || tabKey.eventPhase !== 0 || tabKey.defaultPrevented) return
      const {shiftKey} = tabKey
      tabKey = undefined
      tabPastBlockedPage(topmostModal(element.ownerDocument) as Element, shiftKey)
    })
  }
}

export function listenForTab(window: HostWindow): void {
  const onKeyDown = (event: KeyboardEvent) => {
    if (event.key !== 'Tab') return
    tabKey = event
    afterScript(() => (tabKey = undefined))
  }
  window.addEventListener('keydown', onKeyDown, true)
}
