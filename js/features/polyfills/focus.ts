// Where focus goes when a dialog or a popover opens and closes.
// https://html.spec.whatwg.org/multipage/interaction.html#focus-processing-model
import {realmOf} from './realm'
import {isBlockedByModal, isModal} from './top-layer'
import {flatAncestors, flatDescendants, isDialog, shadowRootOf} from './tree'

const FOCUSABLE = `a[href], button, input, select, textarea, iframe, summary, audio[controls],
  video[controls], [contenteditable=""], [contenteditable="true"]`.replace(/\s+/g, ' ')

const tabIndexOf = (element: Element) => Number.parseInt(element.getAttribute('tabindex') ?? '', 10)

const isSummaryOf = (details: Element, child: Element | undefined) =>
  child !== undefined && child === Array.from(details.children).find(isTag('summary'))

const isTag = (name: string) => (element: Element) => element.localName === name

/** Not every host's `:disabled` knows of fieldsets. */
export function isDisabled(element: Element): boolean {
  if (!/^(button|input|select|textarea)$/.test(element.localName)) return false
  if (element.hasAttribute('disabled')) return true
  for (let child = element; child.parentElement; child = child.parentElement) {
    const parent = child.parentElement
    if (parent.localName !== 'fieldset' || !parent.hasAttribute('disabled')) continue
    if (child !== Array.from(parent.children).find(isTag('legend'))) return true
  }
  return false
}

function isRendered(element: Element): boolean {
  const {window} = realmOf(element)
  const ancestors = flatAncestors(element)
  const hides = (each: Element, index: number) =>
    each.hasAttribute('hidden') ||
    window.getComputedStyle(each).display === 'none' ||
    (index > 0 &&
      each.localName === 'details' &&
      !each.hasAttribute('open') &&
      !isSummaryOf(each, ancestors[index - 1]))
  return (
    !/hidden|collapse/.test(window.getComputedStyle(element).visibility) && !ancestors.some(hides)
  )
}

function isInert(element: Element): boolean {
  const nearest = flatAncestors(element).find((it) => it.hasAttribute('inert') || isModal(it))
  return Boolean(nearest?.hasAttribute('inert')) || isBlockedByModal(element)
}

function isFocusable(element: Element): boolean {
  const takesFocus =
    isDialog(element) || !Number.isNaN(tabIndexOf(element)) || element.matches(FOCUSABLE)
  const isHiddenInput =
    element.localName === 'input' && (element as HTMLInputElement).type === 'hidden'
  return (
    takesFocus && !isHiddenInput && !isDisabled(element) && !isInert(element) && isRendered(element)
  )
}

export const isTabbable = (element: Element): boolean =>
  !(tabIndexOf(element) < 0) && !isDialog(element) && isFocusable(element)

/** The focused element, inside any shadow trees. */
export function focusedElement(document: Document): HTMLElement | null {
  let focused = document.activeElement
  for (let inner = focused; inner; inner = shadowRootOf(inner)?.activeElement ?? null)
    focused = inner
  return focused === document.body ? null : (focused as HTMLElement | null)
}

export const hasFocusWithin = (element: Element): boolean =>
  flatAncestors(focusedElement(element.ownerDocument)).includes(element)

export function focus(element: Element | null | undefined): void {
  if (!element?.isConnected || !isFocusable(element)) return
  const target = element as HTMLElement
  const wasFocused = focusedElement(target.ownerDocument)
  target.focus()
  const isStuck = target !== wasFocused && focusedElement(target.ownerDocument) === wasFocused
  if (!isStuck || !isDialog(target) || target.hasAttribute('tabindex')) return
  // jsdom lets a dialog take and keep focus only while it has a `tabindex`.
  target.setAttribute('tabindex', '-1')
  target.addEventListener('blur', () => target.removeAttribute('tabindex'), {once: true})
  target.focus()
}

export const blur = (document: Document): void => focusedElement(document)?.blur()

/** Takes focus from an element that is now hidden or inert. */
export function fixUpFocus(document: Document): void {
  const focused = focusedElement(document)
  if (focused && (isInert(focused) || !isRendered(focused))) blur(document)
}

const autofocusDelegate = (element: Element) =>
  flatDescendants(element).find((each) => each.hasAttribute('autofocus') && isFocusable(each))

/** As in Chromium, a descendant comes before the dialog's own `autofocus`, and needs no tab stop. */
export function runDialogFocusingSteps(dialog: Element): void {
  focus(autofocusDelegate(dialog) ?? flatDescendants(dialog).find(isFocusable) ?? dialog)
}

export function runPopoverFocusingSteps(popover: Element): void {
  if (isDialog(popover)) runDialogFocusingSteps(popover)
  else focus(popover.hasAttribute('autofocus') ? popover : autofocusDelegate(popover))
}
