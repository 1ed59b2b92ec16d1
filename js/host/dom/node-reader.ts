// Reads whole trees quickly: the host's getters are looked up once for each class of node.
import type {HostPrototype} from './host-prototype'
import {readerOf} from './originals'

type Getter<T> = (this: Node, name?: string) => T

const nothing = () => null

export class NodeReader {
  readonly nodeType: number
  readonly firstChild: Getter<Node | null>
  readonly nextSibling: Getter<Node | null>
  readonly data: Getter<string>
  readonly localName: Getter<string>
  readonly namespaceURI: Getter<string | null>
  readonly prefix: Getter<string | null>
  readonly shadowRoot: Getter<ShadowRoot | null>
  readonly getAttributeNames: Getter<string[]>
  readonly getAttribute: Getter<string | null>

  /** `sample` is any node with this prototype. */
  constructor(
    readonly proto: HostPrototype,
    sample: Node,
  ) {
    const type = (this.nodeType = readerOf(proto, 'nodeType').call(sample) as number)
    const member = <T>(name: string, isThere: boolean, isMethod?: boolean) =>
      (isThere ? readerOf(proto, name, isMethod) : nothing) as Getter<T>
    this.firstChild = member('firstChild', type === 1 || type === 9 || type === 11)
    this.nextSibling = member('nextSibling', true)
    this.data = member('data', type === 3 || type === 4)
    this.localName = member('localName', type === 1)
    this.namespaceURI = member('namespaceURI', type === 1)
    this.prefix = member('prefix', type === 1)
    this.shadowRoot = member('shadowRoot', type === 1)
    this.getAttributeNames = member('getAttributeNames', type === 1, true)
    this.getAttribute = member('getAttribute', type === 1, true)
  }
}
