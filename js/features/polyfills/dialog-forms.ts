// `<form method="dialog">`, whose submission closes the dialog around it.
import {wrapMember} from '../../host/dom/wrappers'
import {addDefaultAction} from './default-actions'
import {closeDialog} from './dialog'
import type {HostWindow} from './members'
import {afterScript} from './realm'
import {isElement} from './tree'

/** Up to jsdom 20, a submit event does not name its button. */
let likelySubmitter: Element | undefined

export const isSubmitButton = (element: Element): boolean =>
  /^(button|input)$/.test(element.localName) &&
  /^(submit|image)$/.test((element as HTMLButtonElement).type)

function submitterOf(event: Event, form: Element): Element | undefined {
  const found = 'submitter' in event ? event.submitter : likelySubmitter
  // happy-dom names the form itself when there is no button.
  return isElement(found) && found !== form && isSubmitButton(found) ? found : undefined
}

function hasDialogMethod(form: Element, submitter?: Element): boolean {
  const method = submitter?.getAttribute('formmethod') ?? form.getAttribute('method')
  return method?.toLowerCase() === 'dialog'
}

function resultOf(submitter?: Element): string | undefined {
  if (!submitter) return ''
  // With no layout, the click is at the image's corner.
  if ((submitter as HTMLInputElement).type === 'image') return '0,0'
  return submitter.getAttribute('value') ?? undefined
}

function submit(form: Element, submitter?: Element): void {
  const dialog = form.closest('dialog')
  if (dialog && form.isConnected) closeDialog(dialog, resultOf(submitter))
}

export function addDialogForms(window: HostWindow): void {
  const {prototype} = window.HTMLFormElement
  wrapMember(prototype, 'submit', (form: Element, _, call) =>
    hasDialogMethod(form) ? submit(form) : call(),
  )
  if ('SubmitEvent' in window) return
  wrapMember(prototype, 'requestSubmit', (_, [submitter], call) => {
    likelySubmitter = submitter as Element | undefined
    try {
      return call()
    } finally {
      likelySubmitter = undefined
    }
  })
}

export function listenForSubmissions(root: EventTarget): void {
  const noteButton = (event: Event) => {
    likelySubmitter = event.composedPath().filter(isElement).find(isSubmitButton)
    if (likelySubmitter) afterScript(() => (likelySubmitter = undefined))
  }
  root.addEventListener('click', noteButton, true)

  const isForDialog = (event: Event) => {
    const form = event.target
    return isElement(form) && hasDialogMethod(form, submitterOf(event, form))
  }
  // jsdom 16 submits a form without validating it.
  const stopIfInvalid = (event: Event) => {
    if (!event.isTrusted || !isForDialog(event)) return
    const form = event.target as HTMLFormElement
    const skipsValidation =
      form.noValidate || submitterOf(event, form)?.hasAttribute('formnovalidate')
    if (skipsValidation || form.checkValidity()) return
    event.preventDefault()
    event.stopImmediatePropagation()
  }
  root.addEventListener('submit', stopIfInvalid, true)
  addDefaultAction(root, 'submit', isForDialog, (event, path) => {
    if (event.defaultPrevented) return
    // Otherwise jsdom goes on to report that it cannot submit a form.
    if (event.isTrusted) event.preventDefault()
    const form = path[0] as Element
    submit(form, submitterOf(event, form))
  })
}
