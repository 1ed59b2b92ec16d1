// The members of forms and their controls, in the state that the markup gives them.
import {refuse} from './refusal'
import {elementsAt, staticState, read} from './state'

const LABELABLE = /^(BUTTON|INPUT|METER|OUTPUT|PROGRESS|SELECT|TEXTAREA)$/
const LISTED = ['button', 'fieldset', 'input', 'object', 'output', 'select', 'textarea']

type Control = HTMLInputElement

const isListed = ({tagName, localName}: Element) =>
  tagName !== localName && LISTED.includes(localName)

function formOf(control: Element): Element | null {
  const id = control.getAttribute('form')
  if (id === null) return control.closest('form')
  const named = (control.getRootNode() as Document).getElementById(id)
  return named?.tagName === 'FORM' ? named : null
}

export const controlMembers = {
  get value() {
    return read(this, 'property', {name: 'value'}) ?? undefined
  },
  // `fireEvent.change` calls this setter directly.
  set value(_) {
    refuse()
  },
  get checked() {
    return read(this, 'property', {name: 'checked'}) ?? undefined
  },
  get indeterminate() {
    return read(this, 'property', {name: 'indeterminate'}) ?? undefined
  },
  get selected() {
    return read(this, 'property', {name: 'selected'}) ?? undefined
  },
  get type() {
    const written = this.getAttribute('type')?.toLowerCase()
    const types: Record<string, string | undefined> = {
      BUTTON: written === 'button' || written === 'reset' ? written : 'submit',
      SELECT: this.multiple ? 'select-multiple' : 'select-one',
      TEXTAREA: 'textarea',
    }
    return types[this.tagName] ?? read(this, 'property', {name: 'type'}) ?? undefined
  },
  get options() {
    return this.tagName === 'SELECT' ? this.querySelectorAll('option') : undefined
  },
  get [Symbol.iterator]() {
    const {options} = this as unknown as Partial<HTMLSelectElement>
    return options && (() => options[Symbol.iterator]())
  },
  get selectedOptions() {
    return this.tagName === 'SELECT' ? elementsAt(this, read(this, 'selectedOptions')) : undefined
  },
  get labels() {
    if (!LABELABLE.test(this.tagName)) return undefined
    if (this.type === 'hidden') return null
    return elementsAt(this, staticState(this).view.describe([this], 'labelElements').flat())
  },
  get form() {
    return isListed(this) ? formOf(this) : undefined
  },
  get elements() {
    const below = (root: ParentNode) =>
      Array.from(root.querySelectorAll<Control>(LISTED.join())).filter(isListed)
    if (this.tagName === 'FIELDSET') return below(this)
    if (this.tagName !== 'FORM') return undefined
    const all = below(this.getRootNode() as Document)
    return all.filter((control) => formOf(control) === this && control.type !== 'image')
  },
} satisfies ThisType<Control> & Record<string | symbol, unknown> as object
