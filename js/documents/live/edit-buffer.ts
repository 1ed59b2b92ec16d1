// Writes the batches that `src/protocol/edits.rs` describes.
import {Edit, ElementFlag, type NodeId} from '../../protocol/generated'
import type {PageClient} from '../../protocol/client'
import type {NodeReader} from '../../host/dom/node-reader'
import {isShadowHost} from '../../host/dom/silent-edits'
import {Reach} from '../view/reach'

const FIRST_SIZE = 256
const LARGEST_KEPT_SIZE = 65_536
/** The most words that an edit takes, apart from its attributes. */
const WORDS_OF_EDIT = 8
const WORDS_OF_ATTRIBUTE = 3

function namespaceFlags(namespace: string | null): number {
  if (namespace === 'http://www.w3.org/1999/xhtml') return ElementFlag.HTML
  if (namespace === 'http://www.w3.org/2000/svg') return ElementFlag.SVG
  return namespace === 'http://www.w3.org/1998/Math/MathML'
    ? ElementFlag.MATHML
    : ElementFlag.OTHER_NAMESPACE
}

const isForSelectors = (attribute: string): boolean =>
  attribute === 'class' ||
  attribute === 'style' ||
  attribute === 'd' ||
  attribute === 'viewBox' ||
  attribute.startsWith('data-')

export class EditBuffer {
  private words = new Uint32Array(FIRST_SIZE)
  private length = 0
  private text = ''
  private readonly names = new Map<string, number>()

  get isEmpty(): boolean {
    return this.length === 0
  }

  /** Empties the buffer into `page`, and returns the ids that were freed. */
  sendTo(page: PageClient): NodeId[] {
    const {words, length, text} = this
    if (length > LARGEST_KEPT_SIZE) this.words = new Uint32Array(FIRST_SIZE)
    this.length = 0
    this.text = ''
    if (this.names.size > 0) this.names.clear()
    return page.edit(words.subarray(0, length), text)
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
    this.words[this.length++] = parent
    this.words[this.length++] = previous
    this.name(name)
  }

  addText(id: NodeId, parent: NodeId, previous: NodeId, text: string): void {
    this.start(Edit.ADD_TEXT, id)
    this.words[this.length++] = parent
    this.words[this.length++] = previous
    this.string(text)
  }

  update(id: NodeId, node: Node, reader: NodeReader): void {
    if (reader.nodeType === 1) {
      this.start(Edit.UPDATE_ELEMENT, id)
      this.describe(node, reader, Reach.All)
    } else {
      this.start(Edit.UPDATE_TEXT, id)
      this.string(reader.data.call(node))
    }
  }

  attachShadow(root: NodeId, host: NodeId): void {
    this.start(Edit.ATTACH_SHADOW, root)
    this.words[this.length++] = host
  }

  describe(element: Node, reader: NodeReader, reach: Reach): void {
    const prefixFlag = reader.prefix.call(element) ? ElementFlag.HAS_PREFIX : 0
    if (reach === Reach.Tags) {
      this.words[this.length++] = prefixFlag
      this.words[this.length++] = 0
      return
    }
    const isWhole = reach === Reach.All
    const hostFlag = isWhole && isShadowHost(element, reader) ? ElementFlag.IS_SHADOW_HOST : 0
    const flags = namespaceFlags(reader.namespaceURI.call(element)) | prefixFlag | hostFlag
    const names = reader.getAttributeNames.call(element)
    this.words[this.length++] = flags
    const countAt = this.length++
    this.reserve(names.length * WORDS_OF_ATTRIBUTE)
    let count = 0
    for (let index = 0; index < names.length; index++) {
      const name = names[index] as string
      if (!isWhole && isForSelectors(name)) continue
      // No query can read an attribute that `getAttribute` does not find by its own name.
      const value = reader.getAttribute.call(element, name)
      if (value === null) continue
      this.name(name)
      this.string(typeof value === 'string' ? value : String(value))
      count++
    }
    this.words[countAt] = count
  }

  private start(edit: Edit, id: NodeId): void {
    this.reserve(WORDS_OF_EDIT)
    this.words[this.length++] = edit
    this.words[this.length++] = id
  }

  private name(name: string): void {
    const {names} = this
    const known = names.get(name)
    this.words[this.length++] = known ?? names.size
    if (known !== undefined) return
    names.set(name, names.size)
    this.string(name)
  }

  private string(text: string): void {
    this.words[this.length++] = text.length
    this.text += text
  }

  private reserve(count: number): void {
    if (this.length + count <= this.words.length) return
    const words = new Uint32Array((this.length + count) * 4)
    words.set(this.words)
    this.words = words
  }
}
