// Which dialogs are modal and which popovers are showing.
import type {OpenElementWatch} from './open-elements'
import {flatAncestors} from './tree'

export const modalDialogs = new WeakMap<Element, OpenElementWatch>()
export const showingPopovers = new WeakMap<Element, OpenElementWatch>()

export const isModal = (element: Element): boolean =>
  modalDialogs.get(element)?.isStillOpen ?? false

export const isShowingPopover = (element: Element): boolean =>
  showingPopovers.get(element)?.isStillOpen ?? false

const modalOrder = new WeakMap<Document, Element[]>()

export function addModal(dialog: Element, watch: OpenElementWatch): void {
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
