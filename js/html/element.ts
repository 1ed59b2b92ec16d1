import {chain, firstElement, markupOf, nodeMembers, parentMembers} from './node'
import {refuse} from './refusal'
import {combine, follow, own, read, readElements} from './state'

const NAMESPACES = {
  html: 'http://www.w3.org/1999/xhtml',
  svg: 'http://www.w3.org/2000/svg',
  mathml: 'http://www.w3.org/1998/Math/MathML',
}

/** Properties that say what an attribute says, and the tags that have them (`*` for all). */
const TEXTS = {
  ...{id: '*', className: '*', title: '*', lang: '*', htmlFor: 'label', alt: 'img area input'},
  ...{href: 'a area link base', src: 'img script iframe source audio video embed track input'},
  name: 'a button fieldset form iframe input meta output select slot textarea',
  placeholder: 'input textarea',
}
const FLAGS = {
  hidden: '*',
  open: 'details dialog',
  disabled: 'button fieldset input optgroup option select textarea',
  multiple: 'input select',
  readOnly: 'input textarea',
  required: 'input select textarea',
}
const ATTRIBUTE_NAMES: Record<string, string> = {className: 'class', htmlFor: 'for'}

function reflect(properties: Record<string, string>, convert: (written: string | null) => unknown) {
  const members = {}
  for (const [property, list] of Object.entries(properties)) {
    const [tags, attribute] = [list.split(' '), ATTRIBUTE_NAMES[property] ?? property]
    Object.defineProperty(members, property, {
      get(this: Element) {
        const applies = list === '*' || tags.includes(this.localName)
        return applies ? convert(this.getAttribute(attribute)) : undefined
      },
      configurable: true,
    })
  }
  return members
}

const attributeMembers = {
  get attributes() {
    return own(this).record.attributes.map(([name, value]) => ({name, value}))
  },
  getAttributeNames() {
    return own(this).record.attributes.map(([name]) => name)
  },
  getAttribute(name: string) {
    const {attributes, namespace} = own(this).record
    const given = String(name)
    const wanted = namespace === 'html' ? given.replace(/[A-Z]/g, (it) => it.toLowerCase()) : given
    return attributes.find(([each]) => each === wanted)?.[1] ?? null
  },
  hasAttribute(name: string) {
    return this.getAttribute(name) !== null
  },
  get classList() {
    const classes = [...new Set(this.getAttribute('class')?.match(/[^\t\n\f\r ]+/g))]
    const contains = (name: string) => classes.includes(name)
    return Object.freeze(Object.defineProperty(classes, 'contains', {value: contains}))
  },
  get dataset() {
    const key = (name: string) => name.slice(5).replace(/-([a-z])/g, (_, it) => it.toUpperCase())
    const data = own(this).record.attributes.filter(([name]) => name.startsWith('data-'))
    return Object.freeze(Object.fromEntries(data.map(([name, value]) => [key(name), value])))
  },
}

const controlMembers = {
  get value() {
    return read(this, {property: 'value'}) ?? undefined
  },
  // `fireEvent.change` calls this setter directly.
  set value(_) {
    refuse()
  },
  get checked() {
    return read(this, {property: 'checked'}) ?? undefined
  },
  get indeterminate() {
    return read(this, {property: 'indeterminate'}) ?? undefined
  },
  get selected() {
    return read(this, {property: 'selected'}) ?? undefined
  },
  get type() {
    const element = this as unknown as HTMLSelectElement
    const written = element.getAttribute('type')?.toLowerCase()
    const types: Record<string, string | undefined> = {
      BUTTON: written === 'button' || written === 'reset' ? written : 'submit',
      SELECT: element.multiple ? 'select-multiple' : 'select-one',
      TEXTAREA: 'textarea',
    }
    return types[element.tagName] ?? read(this, {property: 'type'}) ?? undefined
  },
  get options() {
    const element = this as unknown as Element
    return element.tagName === 'SELECT' ? element.querySelectorAll('option') : undefined
  },
  get selectedOptions() {
    return own(this).record.text === 'select' ? readElements(this, 'selectedOptions') : undefined
  },
}

export const elementMembers = combine(
  nodeMembers,
  parentMembers,
  attributeMembers,
  controlMembers,
  reflect(TEXTS, (written) => written ?? ''),
  reflect(FLAGS, (written) => written !== null),
  {
    get tagName() {
      return this.nodeName
    },
    get localName() {
      return own(this).record.text
    },
    get namespaceURI() {
      return NAMESPACES[own(this).record.namespace ?? 'html']
    },
    get outerHTML() {
      return markupOf(this)
    },
    get innerHTML() {
      return own(this).isEmptyCopy ? '' : read(this, 'innerHtml')
    },
    get nextElementSibling() {
      return firstElement(chain(this.nextSibling, 'next'))
    },
    get previousElementSibling() {
      return firstElement(chain(this.previousSibling, 'previous'))
    },
    get content() {
      if (this.localName === 'meta') return this.getAttribute('content') ?? ''
      return follow(this, 'content') ?? undefined
    },
    get shadowRoot() {
      return follow(this, 'shadowRoot')
    },
    matches(selector: string) {
      return read(this, {matches: String(selector)})
    },
    closest(selector: string) {
      return readElements(this, {closest: String(selector)})[0] ?? null
    },
    /** The line on which the start tag begins. */
    get sourceLine() {
      return own(this).record.line
    },
  } satisfies ThisType<Element> & Record<string, unknown>,
)
