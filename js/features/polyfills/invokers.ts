// Buttons with `popovertarget` or `commandfor`. They call their target's public methods, which
// may be the host's own.
// https://html.spec.whatwg.org/multipage/form-elements.html#the-button-element
import {addDefaultAction} from './default-actions'
import {isSubmitButton} from './dialog-forms'
import {inAttribute, referencedElement, referenceProperty} from './element-references'
import {isDisabled} from './focus'
import {keywordOf, replaceMembers, type HostWindow} from './members'
import {canShow} from './popover'
import {realmOf} from './realm'
import {withSource} from './toggle-events'
import {isDialog, isElement, shadowIncludingAncestors} from './tree'

const POPOVER_COMMANDS = ['toggle-popover', 'show-popover', 'hide-popover']
const DIALOG_COMMANDS = ['show-modal', 'close', 'request-close']

const isButton = (element: Element): element is HTMLButtonElement =>
  element.localName === 'button' ||
  (element.localName === 'input' &&
    /^(button|submit|reset|image)$/.test((element as HTMLInputElement).type))

const actionOf = (button: Element) =>
  keywordOf(button, 'popovertargetaction', ['show', 'hide']) ?? 'toggle'

function commandOf(button: Element): string {
  const value = button.getAttribute('command') ?? ''
  if (value.startsWith('--')) return value
  return keywordOf(button, 'command', [...POPOVER_COMMANDS, ...DIALOG_COMMANDS]) ?? ''
}

/** The popover that a click on the element would act on. */
export function popoverTargetOf(element: Element): Element | null {
  if (!isButton(element) || isDisabled(element)) return null
  if (element.form && isSubmitButton(element)) return null
  const target = referencedElement(element, 'popovertarget')
  return target?.hasAttribute('popover') ? target : null
}

/** As `popoverTargetOf`, for a button with one of the popover commands. */
export function commandedPopoverOf(element: Element): Element | null {
  const isInvoker = element.localName === 'button' && !isDisabled(element)
  if (!isInvoker || !POPOVER_COMMANDS.includes(commandOf(element))) return null
  return referencedElement(element, 'commandfor')
}

function invokePopover(popover: HTMLElement, action: string, button: Element): void {
  if (!popover.hasAttribute('popover')) return
  withSource(popover, button, () => {
    if (popover.matches(':popover-open')) {
      if (action !== 'show') popover.hidePopover()
    } else if (action !== 'hide' && canShow(popover)) popover.showPopover()
  })
}

function invokeDialog(dialog: HTMLDialogElement, command: string, button: Element): void {
  if (dialog.matches(':popover-open')) return
  const result = button.getAttribute('value') ?? undefined
  withSource(dialog, button, () => {
    if (command === 'close') dialog.close(result)
    else if (command === 'request-close') dialog.requestClose(result)
    else if (!dialog.open) dialog.showModal()
  })
}

function runCommand(button: Element, target: Element): void {
  const command = commandOf(button)
  const isForPopover = POPOVER_COMMANDS.includes(command)
  const isForDialog = isDialog(target) && DIALOG_COMMANDS.includes(command)
  if (!isForPopover && !isForDialog && !command.startsWith('--')) return
  const init = {command, source: button, cancelable: true}
  const event = new (realmOf(target).CommandEvent)('command', init)
  if (!target.dispatchEvent(event) || !target.isConnected) return
  if (isForPopover) invokePopover(target as HTMLElement, command.replace('-popover', ''), button)
  else if (isForDialog) invokeDialog(target, command, button)
}

function activate(button: HTMLButtonElement, click: Event, clicked: Node): void {
  if (button.localName === 'button' && button.form) {
    const type = keywordOf(button, 'type', ['button', 'submit', 'reset'])
    // With a command and no type it does nothing, where the host would submit the form.
    if (!type && (button.hasAttribute('commandfor') || button.hasAttribute('command'))) {
      click.preventDefault()
    }
    if (type !== 'button') return
  }
  const commanded = button.localName === 'button' && referencedElement(button, 'commandfor')
  if (commanded) return runCommand(button, commanded)
  const popover = popoverTargetOf(button)
  if (!popover) return
  const isInNestedPopover =
    popover !== button &&
    button.contains(popover) &&
    shadowIncludingAncestors(clicked).includes(popover)
  if (!isInNestedPopover) invokePopover(popover as HTMLElement, actionOf(button), button)
}

/** The nearest element that a click activates, if that is a button which names a target. */
function invokerIn(path: EventTarget[]): HTMLButtonElement | undefined {
  const activated = path
    .filter(isElement)
    .find(
      (it) =>
        /^(button|input)$/.test(it.localName) || (it.localName === 'a' && it.hasAttribute('href')),
    )
  const hasTarget = ['popovertarget', 'commandfor', 'command'].some((it) =>
    activated?.hasAttribute(it),
  )
  return activated && hasTarget && isButton(activated) ? activated : undefined
}

export function listenForInvokers(root: EventTarget): void {
  const isOnInvoker = (event: Event) => invokerIn(event.composedPath()) !== undefined
  addDefaultAction(root, 'click', isOnInvoker, (event, path) => {
    const button = invokerIn(path)
    if (button && !event.defaultPrevented && !isDisabled(button))
      activate(button, event, path[0] as Node)
  })
}

export function addPopoverTargets(window: HostWindow): void {
  for (const {prototype} of [window.HTMLButtonElement, window.HTMLInputElement]) {
    replaceMembers(
      prototype,
      referenceProperty('popoverTargetElement', inAttribute('popovertarget')),
    )
    replaceMembers(prototype, {
      get popoverTargetAction() {
        return actionOf(this)
      },
      set popoverTargetAction(value: string) {
        this.setAttribute('popovertargetaction', value)
      },
    })
  }
}

export function addCommands(window: HostWindow): void {
  const {prototype} = window.HTMLButtonElement
  replaceMembers(prototype, referenceProperty('commandForElement', inAttribute('commandfor')))
  replaceMembers(prototype, {
    get command() {
      return commandOf(this)
    },
    set command(value: string) {
      this.setAttribute('command', value)
    },
  })
}
