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

const listedBelow = (root: ParentNode) =>
  Array.from(root.querySelectorAll<Control>(LISTED.join())).filter(isListed)

/** Nothing edits a parsed page, and a loop that reads a list at each turn should not be quadratic. */
function keptFor<Key extends object, Value>(make: (key: Key) => Value): (key: Key) => Value {
  const kept = new WeakMap<Key, Value>()
  return (key) => {
    if (!kept.has(key)) kept.set(key, make(key))
    return kept.get(key) as Value
  }
}

const optionsOf = keptFor((select: Element) => select.querySelectorAll('option'))
const fieldsetControlsOf = keptFor(listedBelow)

const controlsByFormIn = keptFor((root: ParentNode) => {
  const byForm = new Map<Element | null, Control[]>()
  for (const control of listedBelow(root).filter(({type}) => type !== 'image')) {
    const form = formOf(control)
    if (!byForm.get(form)?.push(control)) byForm.set(form, [control])
  }
  return byForm
})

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
    return this.tagName === 'SELECT' ? optionsOf(this) : undefined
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
    if (this.tagName === 'FIELDSET') return fieldsetControlsOf(this)
    if (this.tagName !== 'FORM') return undefined
    return controlsByFormIn(this.getRootNode() as Document).get(this) ?? []
  },
} satisfies ThisType<Control> & Record<string | symbol, unknown> as object
