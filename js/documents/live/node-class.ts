// What all nodes of one class, and all its elements with one tag, have in common. A page repeats a
// few such types, so each is worked out once.
import {NodeReader} from '../../host/dom/node-reader'
import {namespaceFlags, newName, type Name} from './edit-buffer'

/** Tags come from the page, so there is no natural bound. */
const MAX_TAGS = 1000

export interface ElementType {
  readonly tag: Name
  /** `undefined` if each element has to be asked. */
  readonly namespace: number | undefined
  readonly isCustom: boolean
  readonly isInput: boolean
  readonly mayOwnSheet: boolean
}

export class NodeClass extends NodeReader {
  private readonly types = new Map<string, ElementType>()
  /** Most classes have one tag. */
  private lastType: ElementType | undefined

  typeOf(element: Node): ElementType {
    const tag = this.localName.call(element)
    if (this.lastType?.tag.text === tag) return this.lastType
    return (this.lastType = this.types.get(tag) ?? this.addType(tag, element))
  }

  private addType(tag: string, sample: Node): ElementType {
    const type = {
      tag: newName(tag),
      namespace: this.hasOneNamespace()
        ? namespaceFlags(this.namespaceURI.call(sample))
        : undefined,
      isCustom: tag.includes('-'),
      isInput: tag === 'input',
      mayOwnSheet: tag === 'style' || tag === 'link',
    }
    if (this.types.size < MAX_TAGS) this.types.set(tag, type)
    return type
  }

  /** A host that is generated from Web IDL, as jsdom is, picks such a class by the namespace. */
  private hasOneNamespace(): boolean {
    const {name, prototype} = this.proto
    const interfaceName = Object.getOwnPropertyDescriptor(prototype, Symbol.toStringTag)?.value
    return interfaceName === name && (name.startsWith('HTML') || name.startsWith('SVG'))
  }
}
