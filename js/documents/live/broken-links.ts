// Up to 20.0, happy-dom can leave a tree at odds with itself, and upstream's answer then depends on
// which link it follows. An element keeps the document that it came from. A custom element is
// swapped for a new one when it is defined, with no record, and its children may keep the old parent.
import {isProxied} from '../../host/dom/find-mocks'
import type {HostPrototype} from '../../host/dom/host-prototype'
import {call, read} from '../../host/dom/originals'

export class BrokenLinks {
  private readonly broken = new Set<Node>()
  private readonly undefinedNames = new Set<string>()

  constructor(
    private readonly document: Document,
    private readonly registry: CustomElementRegistry | undefined,
  ) {}

  get areFound(): boolean {
    return this.broken.size > 0
  }

  check(element: Element, name: string, proto: HostPrototype): void {
    const isHolder = name === 'template' || isProxied(element, proto)
    const child = isHolder ? null : read(element, 'firstChild', proto)
    const isStray = read(element, 'ownerDocument', proto) !== this.document
    if (isStray || (child && read(child, 'parentNode') !== element)) this.broken.add(element)
    if (name.includes('-') && !this.isDefined(name)) this.undefinedNames.add(name)
  }

  forget(node: Node): void {
    this.broken.delete(node)
  }

  mayHaveSwappedElements(): boolean {
    for (const name of this.undefinedNames) if (this.isDefined(name)) return true
    return false
  }

  private isDefined(name: string): boolean {
    return Boolean(this.registry && call(this.registry, 'get', name))
  }
}
