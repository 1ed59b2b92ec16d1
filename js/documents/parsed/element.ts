import {controlMembers} from './controls'
import {chain, firstElement, markupOf, nodeMembers, parentMembers} from './node'
import {combine, elementAt, follow, staticState, read} from './state'

const NAMESPACES = {
  html: 'http://www.w3.org/1999/xhtml',
  svg: 'http://www.w3.org/2000/svg',
  mathml: 'http://www.w3.org/1998/Math/MathML',
  other: null,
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

type Attribute = Readonly<{name: string; value: string}>

const attributeLists = new WeakMap<object, readonly Attribute[]>()

/** Kept, since libraries tell attributes apart by identity. */
function attributesOf(element: object): readonly Attribute[] {
  let list = attributeLists.get(element)
  if (!list) {
    list = staticState(element).record.attributes.map(([name, value]) =>
      Object.freeze({name, value}),
    )
    attributeLists.set(element, Object.freeze(list))
  }
  return list
}

function positionOf(element: object, name: unknown): number {
  const {attributes, namespace} = staticState(element).record
  const given = String(name)
  const wanted = namespace === 'html' ? given.replace(/[A-Z]/g, (it) => it.toLowerCase()) : given
  return attributes.findIndex(([each]) => each === wanted)
}

const attributeMembers = {
  get attributes() {
    return attributesOf(this)
  },
  getAttributeNode(name: string) {
    return attributesOf(this)[positionOf(this, name)] ?? null
  },
  getAttributeNames() {
    return staticState(this).record.attributes.map(([name]) => name)
  },
  getAttribute(name: string) {
    return staticState(this).record.attributes[positionOf(this, name)]?.[1] ?? null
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
    const data = staticState(this).record.attributes.filter(([name]) => name.startsWith('data-'))
    return Object.freeze(Object.fromEntries(data.map(([name, value]) => [key(name), value])))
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
      return staticState(this).record.text
    },
    get namespaceURI() {
      return NAMESPACES[staticState(this).record.namespace ?? 'html']
    },
    get outerHTML() {
      return markupOf(this)
    },
    get innerHTML() {
      return staticState(this).isEmptyCopy ? '' : read(this, 'innerHtml')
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
      return read(this, 'matches', {selector: String(selector)})
    },
    closest(selector: string) {
      return elementAt(this, read(this, 'closest', {selector: String(selector)}))
    },
    /** The line on which the start tag begins. */
    get sourceLine() {
      return staticState(this).record.line
    },
  } satisfies ThisType<Element> & Record<string, unknown>,
)
