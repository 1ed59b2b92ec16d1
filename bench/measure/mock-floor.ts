// The floor of an engine that honours every mock that upstream would meet. JavaScript gives no sign
// of a new property, so each query has to look at the builtins, the prototypes and the candidates.
import {CONTAINER_MEMBERS, ELEMENT, type SCANS} from '../../js/host/dom/members'
import {prototypesOf} from '../../js/host/dom/wrappers'
import {replacedBuiltin} from '../../js/host/node/replaced-builtins'
import {Floor} from './floor'

type Kind = keyof typeof SCANS

const CANDIDATE_TAGS: Partial<Record<Kind, string[]>> = {
  role: ['button', 'input'],
  label: ['button', 'input', 'label', 'select', 'textarea'],
}

export class MockFloor extends Floor {
  private prototypes = new Set<object>()
  private readonly byTag = new Map<string, Element[]>()

  /** Also reads the attributes of the candidates for a button, which name and hide them. */
  override readPage(): void {
    this.byTag.clear()
    super.readPage()
    this.prototypes = new Set(
      [...this.byTag.values()].flatMap(([it]) => prototypesOf(it as Element)),
    )
    for (const element of this.candidates('role')) {
      for (const name of element.getAttributeNames()) element.getAttribute(name)
    }
  }

  protected override noteElement(element: Element, tag: string): void {
    const others = this.byTag.get(tag)
    if (others) others.push(element)
    else this.byTag.set(tag, [element])
  }

  override findStubs(kind: Kind): void {
    super.findStubs(kind)
    if (replacedBuiltin()) throw new Error('A builtin is replaced')
    const {names} = kind === 'text' ? CONTAINER_MEMBERS.element : ELEMENT
    for (const prototype of this.prototypes) lookAt(prototype, names)
    for (const element of this.candidates(kind)) Object.getOwnPropertyNames(element)
  }

  private candidates(kind: Kind): Element[] {
    return (CANDIDATE_TAGS[kind] ?? []).flatMap((tag) => this.byTag.get(tag) ?? [])
  }
}

function lookAt(prototype: object, names: readonly string[]): void {
  for (let index = 0; index < names.length; index++) {
    const name = names[index] as string
    if (Object.hasOwn(prototype, name)) Object.getOwnPropertyDescriptor(prototype, name)
  }
}
