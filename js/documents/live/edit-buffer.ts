// Writes the batches that `src/protocol/edits.rs` describes.
import {Edit, ElementFlag, type NodeId} from '../../protocol/generated'
import type {HostPrototype} from '../../host/dom/host-prototype'
import {call, read} from '../../host/dom/originals'
import {isShadowHost} from '../../host/dom/silent-edits'

function namespaceFlags(namespace: string | null): number {
  if (namespace === 'http://www.w3.org/1999/xhtml') return ElementFlag.HTML
  if (namespace === 'http://www.w3.org/2000/svg') return ElementFlag.SVG
  return namespace === 'http://www.w3.org/1998/Math/MathML'
    ? ElementFlag.MATHML
    : ElementFlag.OTHER_NAMESPACE
}

export class EditBuffer {
  private words = new Uint32Array(256)
  private length = 0
  private text = ''

  get isEmpty(): boolean {
    return this.length === 0
  }

  /** Empties the buffer. The words stay valid until the next edit is written. */
  take(): [words: Uint32Array, text: string] {
    const batch: [Uint32Array, string] = [this.words.subarray(0, this.length), this.text]
    if (this.length > 65_536) this.words = new Uint32Array(256)
    this.length = 0
    this.text = ''
    return batch
  }

  remove(id: NodeId): void {
    this.start(Edit.REMOVE, id)
  }

  addRoot(id: NodeId, isDocument: boolean): void {
    this.start(isDocument ? Edit.ADD_DOCUMENT : Edit.ADD_FRAGMENT, id)
  }

  /** `describe` has to follow. */
  addElement(id: NodeId, parent: NodeId, previous: NodeId, name: string): void {
    this.start(Edit.ADD_ELEMENT, id)
    this.word(parent)
    this.word(previous)
    this.string(name)
  }

  addText(id: NodeId, parent: NodeId, previous: NodeId, text: string): void {
    this.start(Edit.ADD_TEXT, id)
    this.word(parent)
    this.word(previous)
    this.string(text)
  }

  update(id: NodeId, node: Node, proto: HostPrototype): void {
    if (read(node, 'nodeType', proto) === 1) {
      this.start(Edit.UPDATE_ELEMENT, id)
      this.describe(node as Element, proto)
    } else {
      this.start(Edit.UPDATE_TEXT, id)
      this.string(read(node as Text, 'data', proto))
    }
  }

  attachShadow(root: NodeId, host: NodeId): void {
    this.start(Edit.ATTACH_SHADOW, root)
    this.word(host)
  }

  describe(element: Element, proto: HostPrototype): void {
    const prefixFlag = read(element, 'prefix', proto) ? ElementFlag.HAS_PREFIX : 0
    const hostFlag = isShadowHost(element, proto) ? ElementFlag.IS_SHADOW_HOST : 0
    this.word(namespaceFlags(read(element, 'namespaceURI', proto)) | prefixFlag | hostFlag)
    const countAt = this.length
    this.word(0)
    let count = 0
    for (const name of call(element, 'getAttributeNames', undefined, proto)) {
      // No query can read an attribute that `getAttribute` does not find by its own name.
      const value = call(element, 'getAttribute', name, proto)
      if (value === null) continue
      this.string(name)
      this.string(String(value))
      count++
    }
    this.words[countAt] = count
  }

  private start(edit: Edit, id: NodeId): void {
    this.word(edit)
    this.word(id)
  }

  private string(text: string): void {
    this.word(text.length)
    this.text += text
  }

  private word(word: number): void {
    if (this.length === this.words.length) {
      const words = new Uint32Array(this.length * 4)
      words.set(this.words)
      this.words = words
    }
    this.words[this.length++] = word
  }
}
