// Which dialogs are modal and which popovers are showing.
import {OpenElementWatch} from './open-elements'
import {flatAncestors} from './tree'

const modalDialogs = new WeakMap<Element, OpenElementWatch>()
export const showingPopovers = new WeakMap<Element, OpenElementWatch>()

export const isModal = (element: Element): boolean =>
  modalDialogs.get(element)?.isStillOpen ?? false

export const isShowingPopover = (element: Element): boolean =>
  showingPopovers.get(element)?.isStillOpen ?? false

let isHidingPopovers = false
export const arePopoversHidden = (): boolean => isHidingPopovers

/**
 * Runs the host's cascade with every `popover` property null. On jsdom 27 and 28, `:popover-open`
 * would otherwise ask for the very style that is being computed, until the stack runs out.
 */
export function hidingPopovers<T>(computeStyle: () => T): T {
  const before = isHidingPopovers
  isHidingPopovers = true
  try {
    return computeStyle()
  } finally {
    isHidingPopovers = before
  }
}

const modalOrder = new WeakMap<Document, Element[]>()

/** Only `close` or removal ends this. A modal that just loses `open` goes on blocking the page. */
export function addModal(dialog: Element): void {
  removeModal(dialog)
  const watch = new OpenElementWatch(dialog, {onChange: () => modalDialogs.delete(dialog)})
  const earlier = modalOrder.get(dialog.ownerDocument)?.filter(isModal) ?? []
  modalOrder.set(dialog.ownerDocument, [...earlier, dialog])
  modalDialogs.set(dialog, watch)
}

export function removeModal(dialog: Element): void {
  modalDialogs.get(dialog)?.stop()
  modalDialogs.delete(dialog)
}

export const topmostModal = (document: Document): Element | undefined =>
  modalOrder.get(document)?.findLast(isModal)

/** https://html.spec.whatwg.org/multipage/interaction.html#blocked-by-a-modal-dialog */
export function isBlockedByModal(element: Element): boolean {
  const modal = topmostModal(element.ownerDocument)
  return modal !== undefined && !flatAncestors(element).includes(modal)
}
