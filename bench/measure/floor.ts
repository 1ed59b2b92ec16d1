// The least that any engine has to ask of the host to give upstream's answer. It answers nothing.
import {SCANS, type Scan} from '../../js/host/dom/members'
import type {Testbed} from './testbed'

export class Floor {
  private readonly observer: MutationObserver
  private elements: Element[] = []
  private texts: Node[] = []

  constructor(private readonly testbed: Pick<Testbed, 'body' | 'window'>) {
    this.observer = new testbed.window.MutationObserver(() => {})
  }

  /** Reads each element's tag and role. */
  readPage(): void {
    const {body} = this.testbed
    const edits = {subtree: true, childList: true, attributes: true, characterData: true}
    if (this.elements.length === 0) this.observer.observe(body, edits)
    this.observer.takeRecords()
    this.elements = [body]
    this.texts = []
    for (const parent of this.elements) {
      this.noteElement(parent, parent.localName, parent.getAttribute('role'))
      for (let child = parent.firstChild; child; child = child.nextSibling) {
        if (child.nodeType === 1) this.elements.push(child as Element)
        else this.texts.push(child)
      }
    }
  }

  protected noteElement(_element: Element, _tag: string, _role?: string | null): void {}

  readEdits(): void {
    for (const {target, addedNodes, removedNodes} of this.observer.takeRecords()) {
      void [target, addedNodes[0], removedNodes[0]]
    }
  }

  /** Looks for a stub on the members that upstream reads of every node. */
  findStubs(kind: keyof typeof SCANS): void {
    const {elements, texts}: Scan = SCANS[kind]
    assertInherited(this.elements, elements.names)
    assertInherited(this.texts, texts?.names ?? [])
  }
}

function assertInherited(nodes: Node[], names: readonly string[]): void {
  for (const name of names) {
    for (let index = 0; index < nodes.length; index++) {
      const node = nodes[index] as Node
      // happy-dom's forms and selects are proxies, which keep a copy of each member that is used.
      if (Object.hasOwn(node, name) && node.nodeName !== 'FORM' && node.nodeName !== 'SELECT')
        throw new Error(`${name} is a stub`)
    }
  }
}
