// The form members of `ElementInternals`. A component that finds `attachInternals` calls them
// without checking. The host's forms know nothing of the value or the validity that is set here.
import {referencedElement} from './element-references'
import {addMissing} from './members'
import {domException, realmOf, typeError} from './realm'

const FLAGS = `valueMissing typeMismatch patternMismatch tooLong tooShort rangeUnderflow
  rangeOverflow stepMismatch badInput customError`.split(/\s+/)

const LABELABLE = /^(button|input|meter|output|progress|select|textarea)$/

interface Validation {
  validity: Record<string, boolean>
  message: string
}

const validations = new WeakMap<Element, Validation>()

const isFormAssociated = (element: Element) =>
  Boolean((element.constructor as {formAssociated?: unknown}).formAssociated)

function validityFor(flags: Record<string, unknown>): Record<string, boolean> {
  const valid = !FLAGS.some((flag) => flags[flag])
  return {...Object.fromEntries(FLAGS.map((flag) => [flag, Boolean(flags[flag])])), valid}
}

function validationOf(element: Element): Validation {
  if (!validations.has(element)) validations.set(element, {validity: validityFor({}), message: ''})
  return validations.get(element) as Validation
}

function formOf(element: Element): Element | null {
  const form = element.hasAttribute('form')
    ? referencedElement(element, 'form')
    : element.closest('form')
  return form?.localName === 'form' ? form : null
}

function controlOf(label: Element): Element | null | undefined {
  if (label.hasAttribute('for')) return referencedElement(label, 'for')
  const isLabelable = (it: Element) => LABELABLE.test(it.localName) || isFormAssociated(it)
  return Array.from(label.querySelectorAll('*')).find(isLabelable)
}

const willValidate = (element: Element) =>
  !element.hasAttribute('readonly') &&
  !element.hasAttribute('disabled') &&
  !element.closest('fieldset[disabled], datalist')

function checkValidity(element: Element): boolean {
  if (!willValidate(element) || validationOf(element).validity.valid) return true
  element.dispatchEvent(new (realmOf(element).Event)('invalid', {cancelable: true}))
  return false
}

export function addFormMembers(prototype: object, elementOf: (internals: object) => Element): void {
  function controlFor(internals: object): Element {
    const element = elementOf(internals)
    if (isFormAssociated(element)) return element
    throw domException(element, 'NotSupportedError', 'The element is not form-associated.')
  }

  addMissing(prototype, {
    get form() {
      return formOf(controlFor(this))
    },
    get labels() {
      const element = controlFor(this)
      const labels = (element.getRootNode() as Element).querySelectorAll('label')
      return Array.from(labels).filter((label) => controlOf(label) === element)
    },
    get willValidate() {
      return willValidate(controlFor(this))
    },
    get validity() {
      return validationOf(controlFor(this)).validity
    },
    get validationMessage() {
      return validationOf(controlFor(this)).message
    },
    setFormValue() {
      controlFor(this)
    },
    setValidity(flags: Record<string, unknown> = {}, message = '') {
      const element = controlFor(this)
      const validity = validityFor(flags)
      if (!validity.valid && !message)
        throw typeError(element, 'An invalid element needs a message.')
      const validation = validationOf(element)
      Object.assign(validation.validity, validity)
      validation.message = validity.valid ? '' : String(message)
    },
    checkValidity() {
      return checkValidity(controlFor(this))
    },
    reportValidity() {
      return checkValidity(controlFor(this))
    },
  })
}
