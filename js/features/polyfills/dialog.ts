// https://html.spec.whatwg.org/multipage/interactive-elements.html#the-dialog-element
import {Watcher} from './close-watchers'
import {fixUpFocus, focus, focusedElement, hasFocusWithin, runDialogFocusingSteps} from './focus'
import {keywordOf, replaceMembers, type HostWindow} from './members'
import {applyChanges, OpenElementWatch} from './open-elements'
import {hideUnrelatedPopovers} from './popover'
import {domException, queueTask, realmOf} from './realm'
import {fireBeforeToggle, queueToggle, takeSource} from './toggle-events'
import {addModal, isModal, isShowingPopover, removeModal} from './top-layer'

interface OpenDialog {
  watcher: Watcher
  watch: OpenElementWatch
  previouslyFocused?: Element | null
  /** The button whose request to close is under way. */
  requester?: Element | null
}

const returnValues = new WeakMap<Element, string>()
/** In Chromium, the user's requests to close reuse the last argument of `requestClose`, or `''`. */
const requestedResults = new WeakMap<Element, string | undefined>()
const openByDocument = new WeakMap<Document, Map<Element, OpenDialog>>()

/** In the order of opening. */
export function openDialogsOf(document: Document): Map<Element, OpenDialog> {
  if (!openByDocument.has(document)) openByDocument.set(document, new Map())
  return openByDocument.get(document) as Map<Element, OpenDialog>
}

const isOpen = (dialog: Element) => dialog.hasAttribute('open')

export const closedByOf = (dialog: Element): string =>
  keywordOf(dialog, 'closedby', ['any', 'closerequest', 'none']) ??
  (isModal(dialog) ? 'closerequest' : 'none')

function setUp(dialog: Element): OpenDialog {
  const openDialogs = openDialogsOf(dialog.ownerDocument)
  const known = openDialogs.get(dialog)
  if (known) return known
  const {Event} = realmOf(dialog)
  const open: OpenDialog = {
    watcher: new Watcher(dialog.ownerDocument, {
      cancel: (cancelable) => dialog.dispatchEvent(new Event('cancel', {cancelable})),
      close() {
        const result = requestedResults.has(dialog) ? requestedResults.get(dialog) : ''
        closeDialog(dialog, result, open.requester)
      },
      isEnabled: () => closedByOf(dialog) !== 'none',
    }),
    watch: new OpenElementWatch(dialog, {
      attribute: {name: 'open', allows: (value) => value !== null},
      onChange() {
        cleanUp(dialog, openDialogs)
        if (hasFocusWithin(dialog)) fixUpFocus(dialog.ownerDocument)
      },
    }),
  }
  openDialogs.set(dialog, open)
  return open
}

function cleanUp(dialog: Element, openDialogs: Map<Element, OpenDialog>): void {
  openDialogs.get(dialog)?.watcher.destroy()
  openDialogs.get(dialog)?.watch.stop()
  openDialogs.delete(dialog)
}

/** Finds the dialogs that markup has opened, and that the user may close. */
export function setUpDialogsOpenedByAttribute(document: Document): void {
  document.querySelectorAll('dialog[open][closedby]').forEach(setUp)
}

function assertCanBeModal(dialog: Element): void {
  if (!dialog.isConnected || !dialog.ownerDocument.defaultView) {
    throw domException(
      dialog,
      'InvalidStateError',
      'The dialog is not in a document with a window.',
    )
  }
  if (isShowingPopover(dialog)) {
    throw domException(dialog, 'InvalidStateError', 'The dialog is already open as a popover.')
  }
}

function show(dialog: Element, {modal}: {modal: boolean}): void {
  const document = dialog.ownerDocument
  const source = takeSource(dialog)
  applyChanges(document)
  if (isOpen(dialog)) {
    if (isModal(dialog) === modal) return
    const message = `The dialog is already open as a ${modal ? 'non-modal' : 'modal'} dialog.`
    throw domException(dialog, 'InvalidStateError', message)
  }
  if (modal) assertCanBeModal(dialog)
  if (!fireBeforeToggle(dialog, 'open', source) || isOpen(dialog)) return
  if (modal && (!dialog.isConnected || isShowingPopover(dialog))) return
  queueToggle(dialog, 'open', source)
  dialog.setAttribute('open', '')
  if (!dialog.isConnected) return
  const open = setUp(dialog)
  if (modal) addModal(dialog)
  open.previouslyFocused = focusedElement(document)
  hideUnrelatedPopovers(document, dialog)
  runDialogFocusingSteps(dialog)
}

export function closeDialog(dialog: Element, result?: string, source: Element | null = null): void {
  const document = dialog.ownerDocument
  applyChanges(document)
  if (!isOpen(dialog)) return
  fireBeforeToggle(dialog, 'closed', source)
  if (!isOpen(dialog)) return
  queueToggle(dialog, 'closed', source)
  const wasModal = isModal(dialog)
  const previouslyFocused = openDialogsOf(document).get(dialog)?.previouslyFocused
  cleanUp(dialog, openDialogsOf(document))
  removeModal(dialog)
  dialog.removeAttribute('open')
  if (result !== undefined) returnValues.set(dialog, result)
  if (wasModal || hasFocusWithin(dialog)) focus(previouslyFocused)
  queueTask(dialog, () => {
    if (hasFocusWithin(dialog)) fixUpFocus(document)
    dialog.dispatchEvent(new (realmOf(dialog).Event)('close'))
  })
}

function requestClose(dialog: Element, result: string | undefined): void {
  const source = takeSource(dialog)
  applyChanges(dialog.ownerDocument)
  if (!isOpen(dialog) || !dialog.isConnected) return
  const open = setUp(dialog)
  requestedResults.set(dialog, result)
  open.requester = source
  open.watcher.requestClose({byScript: true})
  open.requester = null
}

const optionalString = (value: unknown) => (value === undefined ? undefined : String(value))

export function addDialogs(window: HostWindow): void {
  replaceMembers(window.HTMLDialogElement.prototype, {
    get returnValue() {
      return returnValues.get(this) ?? ''
    },
    set returnValue(value: string) {
      returnValues.set(this, String(value))
    },
    get closedBy() {
      return closedByOf(this)
    },
    set closedBy(value: string) {
      this.setAttribute('closedby', value)
    },
    show() {
      show(this, {modal: false})
    },
    showModal() {
      show(this, {modal: true})
    },
    close(returnValue?: unknown) {
      closeDialog(this, optionalString(returnValue), takeSource(this))
    },
    requestClose(returnValue?: unknown) {
      requestClose(this, optionalString(returnValue))
    },
  })
}
