// Writes the batches that `src/protocol/edits.rs` describes.
import {DEFERRED_ATTRIBUTES, DEFERRED_PREFIX, NEVER_DEFERRED} from '../../protocol/generated'
import {Edit, ElementFlag, type NodeId} from '../../protocol/generated'
import type {PageClient} from '../../protocol/client'
import type {NodeReader} from '../../host/dom/node-reader'
import {isShadowHost} from '../../host/dom/silent-edits'
import {Reach} from '../view/reach'

const FIRST_SIZE = 256
const LARGEST_KEPT_SIZE = 65_536
const MAX_KEPT_NAMES = 1000
/** The most words that an edit takes, apart from its attributes. */
const WORDS_OF_EDIT = 8
const WORDS_OF_ATTRIBUTE = 3

export function namespaceFlags(namespace: string | null): number {
  if (namespace === 'http://www.w3.org/1999/xhtml') return ElementFlag.HTML
  if (namespace === 'http://www.w3.org/2000/svg') return ElementFlag.SVG
  return namespace === 'http://www.w3.org/1998/Math/MathML'
    ? ElementFlag.MATHML
    : ElementFlag.OTHER_NAMESPACE
}

const isDeferred = (attribute: string): boolean =>
  (DEFERRED_ATTRIBUTES as readonly string[]).includes(attribute) ||
  (attribute.startsWith(DEFERRED_PREFIX) && attribute !== NEVER_DEFERRED)

/** Of a tag or an attribute. It serves one buffer. */
export interface Name {
  readonly text: string
  /** As the name of an attribute. */
  readonly isDeferred: boolean
  /** The last batch that gave it, and its place among the names of that batch. */
  batch: number
  index: number
}

export const newName = (text: string): Name => ({
  text,
  isDeferred: isDeferred(text),
  batch: -1,
  index: 0,
})

export class EditBuffer {
  private words = new Uint32Array(FIRST_SIZE)
  private length = 0
  private text = ''
  private readonly attributeNames = new Map<string, Name>()
  private batch = 0
  private namesGiven = 0

  get isEmpty(): boolean {
    return this.length === 0
  }

  /** Empties the buffer into `page`, and returns the ids that were freed. */
  sendTo(page: PageClient): NodeId[] {
    const {words, length, text} = this
    if (length > LARGEST_KEPT_SIZE) this.words = new Uint32Array(FIRST_SIZE)
    this.length = 0
    this.text = ''
    this.namesGiven = 0
    this.batch++
    if (this.attributeNames.size > MAX_KEPT_NAMES) this.attributeNames.clear()
    return page.edit(words.subarray(0, length), text)
  }

  remove(id: NodeId): void {
    this.start(Edit.REMOVE, id)
  }

  addRoot(id: NodeId, isDocument: boolean): void {
    this.start(isDocument ? Edit.ADD_DOCUMENT : Edit.ADD_FRAGMENT, id)
  }

  /** `describe` has to follow. */
  addElement(id: NodeId, parent: NodeId, previous: NodeId, tag: Name): void {
    this.start(Edit.ADD_ELEMENT, id)
    this.words[this.length++] = parent
    this.words[this.length++] = previous
    this.name(tag)
  }

  addText(id: NodeId, parent: NodeId, previous: NodeId, text: string): void {
    this.start(Edit.ADD_TEXT, id)
    this.words[this.length++] = parent
    this.words[this.length++] = previous
    this.string(text)
  }

  /** `describe` has to follow. */
  updateElement(id: NodeId): void {
    this.start(Edit.UPDATE_ELEMENT, id)
  }

  updateText(id: NodeId, text: string): void {
    this.start(Edit.UPDATE_TEXT, id)
    this.string(text)
  }

  attachShadow(root: NodeId, host: NodeId): void {
    this.start(Edit.ATTACH_SHADOW, root)
    this.words[this.length++] = host
  }

  /** Returns how much was read, which is all of an element that has nothing to defer. */
  describe(element: Node, reader: NodeReader, reach: Reach, namespace?: number): Reach {
    let flags = reader.prefix.call(element) ? ElementFlag.HAS_PREFIX : 0
    const flagsAt = this.length
    this.length += 2
    let count = 0
    if (reach !== Reach.Tags) {
      flags |= namespace ?? namespaceFlags(reader.namespaceURI.call(element))
      const names = reader.getAttributeNames.call(element)
      this.reserve(names.length * WORDS_OF_ATTRIBUTE)
      for (let index = 0; index < names.length; index++) {
        const name = this.attributeName(names[index] as string)
        if (name.isDeferred && reach !== Reach.All) {
          flags |= ElementFlag.IS_PARTIAL
          continue
        }
        // No query can read an attribute that `getAttribute` does not find by its own name.
        const value = reader.getAttribute.call(element, name.text)
        if (value === null) continue
        this.name(name)
        this.string(typeof value === 'string' ? value : String(value))
        count++
      }
      if (!(flags & ElementFlag.IS_PARTIAL) && isShadowHost(element, reader))
        flags |= ElementFlag.IS_SHADOW_HOST
    }
    this.words[flagsAt] = flags
    this.words[flagsAt + 1] = count
    return reach === Reach.Tags || flags & ElementFlag.IS_PARTIAL ? reach : Reach.All
  }

  private start(edit: Edit, id: NodeId): void {
    this.reserve(WORDS_OF_EDIT)
    this.words[this.length++] = edit
    this.words[this.length++] = id
  }

  private attributeName(text: string): Name {
    let name = this.attributeNames.get(text)
    if (!name) this.attributeNames.set(text, (name = newName(text)))
    return name
  }

  private name(name: Name): void {
    if (name.batch === this.batch) {
      this.words[this.length++] = name.index
      return
    }
    name.batch = this.batch
    this.words[this.length++] = name.index = this.namesGiven++
    this.string(name.text)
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
