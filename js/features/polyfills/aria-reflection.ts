// https://w3c.github.io/aria/#ARIAMixin
import {inAttribute, referenceProperty} from './element-references'
import {addMissing, replaceMembers, setOrRemoveAttribute, type HostWindow} from './members'

const ariaNames = (names: string) => names.split(/\s+/).map((name) => `aria${name}`)

const STRINGS = [
  'role',
  ...ariaNames(`Atomic AutoComplete BrailleLabel BrailleRoleDescription Busy Checked ColCount
    ColIndex ColIndexText ColSpan Current Description Disabled Expanded HasPopup Hidden Invalid
    KeyShortcuts Label Level Live Modal MultiLine MultiSelectable Orientation Placeholder PosInSet
    Pressed ReadOnly Relevant Required RoleDescription RowCount RowIndex RowIndexText RowSpan
    Selected SetSize Sort ValueMax ValueMin ValueNow ValueText`),
]

const REFERENCES = ariaNames(`ActiveDescendantElement ControlsElements DescribedByElements
  DetailsElements ErrorMessageElements FlowToElements LabelledByElements OwnsElements`)

const attributeFor = (name: string) =>
  name
    .replace(/^aria/, 'aria-')
    .replace(/Elements?$/, '')
    .toLowerCase()

export function addElementReflection(window: HostWindow): void {
  const {prototype} = window.Element
  for (const name of STRINGS) {
    const attribute = attributeFor(name)
    addMissing(prototype, {
      get [name]() {
        return this.getAttribute(attribute)
      },
      set [name](value: unknown) {
        setOrRemoveAttribute(this, attribute, value)
      },
    })
  }
  for (const name of REFERENCES) {
    addMissing(prototype, referenceProperty(name, inAttribute(attributeFor(name))))
  }
}

export function addInternalsReflection(
  prototype: object,
  elementOf: (internals: object) => Element,
): void {
  for (const name of STRINGS) {
    const values = new WeakMap<object, string | null>()
    // jsdom 26 has these, and they throw. To find that out would mean defining a custom element.
    replaceMembers(prototype, {
      get [name]() {
        return values.get(this) ?? null
      },
      set [name](value: unknown) {
        values.set(this, value == null ? null : String(value))
      },
    })
  }
  for (const name of REFERENCES) {
    const lists = new WeakMap<object, Element[] | null>()
    const property = referenceProperty<object>(name, {
      elementOf,
      read: (internals) => lists.get(internals) ?? null,
      write: (internals, elements) => lists.set(internals, elements),
    })
    addMissing(prototype, property)
  }
}
