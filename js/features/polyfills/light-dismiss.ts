// A press and a release of the pointer outside a popover, or a `closedby="any"` dialog, close it.
// https://html.spec.whatwg.org/multipage/popover.html#popover-light-dismiss
import {closedByOf, openDialogsOf, setUpDialogsOpenedByAttribute} from './dialog'
import {commandedPopoverOf, popoverTargetOf} from './invokers'
import type {HostWindow} from './members'
import {applyChanges} from './open-elements'
import {hideUnrelatedPopovers, stackedPopovers} from './popover'
import {isElement} from './tree'

interface Hit {
  popover: Element | null
  dialog: Element | undefined
}

/** A popover's button counts as a part of it. */
function hitBy(document: Document, event: Event): Hit {
  const path: Element[] = event.composedPath().filter(isElement)
  const stack = stackedPopovers(document)
  const related =
    stack.length > 0 ? [...path, ...path.map(popoverTargetOf), ...path.map(commandedPopoverOf)] : []
  return {
    popover: stack.findLast((popover) => related.includes(popover)) ?? null,
    dialog: path.find((element) => openDialogsOf(document).has(element)),
  }
}

function dismissDialog(document: Document, clicked: Element | undefined): void {
  const [topmost, open] = [...openDialogsOf(document)].at(-1) ?? []
  if (topmost && topmost !== clicked && closedByOf(topmost) === 'any') open?.watcher.requestClose()
}

export function listenForLightDismiss(window: HostWindow): void {
  const {document} = window
  let pressed: Hit | undefined
  const onPress = (event: Event) => {
    applyChanges(document)
    setUpDialogsOpenedByAttribute(document)
    const isAnyOpen = stackedPopovers(document).length + openDialogsOf(document).size > 0
    pressed = isAnyOpen ? hitBy(document, event) : undefined
  }
  const onRelease = (event: Event) => {
    if (!pressed) return
    applyChanges(document)
    const [{popover, dialog}, released] = [pressed, hitBy(document, event)]
    pressed = undefined
    if (popover === released.popover) hideUnrelatedPopovers(document, popover)
    if (dialog === released.dialog) dismissDialog(document, dialog)
  }
  window.addEventListener('pointerdown', onPress, true)
  window.addEventListener('pointerup', onRelease, true)
}
