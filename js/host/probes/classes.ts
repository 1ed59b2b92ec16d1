// Inspects the classes that a document's nodes, lists and styles belong to.
import {guard, reportReplaced} from '../dom/attempt'
import {replacedOn} from '../dom/find-mocks'
import {layerFor, layerOf, type Layer} from '../dom/host-prototype'
import {
  ELEMENT,
  PROBING,
  ROOT,
  STYLE_CLASSES,
  styleField,
  TREE_CLASSES,
  type Watchlist,
} from '../dom/members'
import {isMocked, peek, prototypeIn, read} from '../dom/originals'
import {scratchOf} from './style-probes'

type Watched = readonly (readonly [Layer, Watchlist])[]

const PROBED_ELEMENTS = 'Body Div Head Html Input Label Paragraph Title'
  .split(' ')
  .map((name) => `HTML${name}Element`)
const PROBED_OTHERS = [
  'Attr',
  'Document',
  'DOMImplementation',
  'HTMLDocument',
  'NamedNodeMap',
  'Text',
]

const STYLE_OBJECTS = ['CSSStyleDeclaration', 'CSSStyleProperties']

const withAllBelow = (layer: Layer): Layer[] => [layer, ...layer.children.flatMap(withAllBelow)]

/** A document with no window shares its classes with one that has. By the layer of `Node`. */
const windows = new WeakMap<Layer, WeakRef<object>>()

function nodeLayerOf(document: Document): Layer {
  let layer = layerOf(document)
  while (layer.name !== 'Node' && layer.parent) layer = layer.parent
  return layer
}

function windowFor(document: Document): object {
  const key = nodeLayerOf(document)
  const own = read(document, 'defaultView')
  if (own) windows.set(key, new WeakRef(own))
  return own ?? windows.get(key)?.deref() ?? globalThis
}

function firstReplaced(watched: Watched): string | undefined {
  for (const [layer, list] of watched) {
    const replaced = layer.replacedAmong(list)
    if (replaced) return replaced
  }
  return undefined
}

class HostClasses {
  private readonly window: object
  private readonly ofTree: Watched
  private styleLayers: Layer[] | undefined
  private ofStyles: Watched | undefined

  constructor(private readonly document: Document) {
    this.window = windowFor(document)
    this.ofTree = this.find(TREE_CLASSES)
  }

  /** The same for windows of the same host and version. A test may replace the user agent. */
  get fingerprint(): string {
    const lengths = []
    for (let layer: Layer | undefined = layerOf(this.document); layer; layer = layer.parent) {
      lengths.push(layer.source.length)
    }
    return lengths.join()
  }

  get registry(): CustomElementRegistry | undefined {
    return peek(this.window as Window, 'customElements')
  }

  inspectTree(): void {
    const replaced = firstReplaced(this.ofTree)
    if (replaced) reportReplaced(replaced)
  }

  inspectStyles(): void {
    const replaced = firstReplaced((this.ofStyles ??= this.find(STYLE_CLASSES)))
    if (replaced) reportReplaced(replaced)
  }

  /** Returns whether the host's styles have such a field. */
  inspectStyleField(name: string): boolean {
    const list = styleField(name)
    const watched = (this.styleLayers ??= this.find(STYLE_OBJECTS.map((it) => [it, list])).map(
      ([it]) => it,
    ))
    const replaced = firstReplaced(watched.map((layer) => [layer, list]))
    if (replaced) reportReplaced(replaced)
    // The styles of happy-dom 21 are proxies, which have every field.
    return watched.some(({prototype}) => name in prototype || !('display' in prototype))
  }

  /** jsdom 16 reads it for each element that it makes. */
  inspectRegistry(): void {
    if (isMocked(this.window, 'customElements')) reportReplaced('window.customElements')
  }

  /** Returns whether we can make and edit nodes of our own unnoticed. */
  inspectForProbes(): boolean {
    const {breaches} = guard
    const named = this.find([...PROBED_ELEMENTS, ...PROBED_OTHERS].map((name) => [name, PROBING]))
    // A specimen has the tag of an element in the page.
    const elements = withAllBelow(nodeLayerOf(this.document)).slice(1)
    const watched = [
      ...named,
      ...[PROBING, ROOT].map((list) => [layerOf(this.document), list] as const),
      ...elements.flatMap((layer) => [PROBING, ELEMENT].map((list) => [layer, list] as const)),
    ]
    this.inspectRegistry()
    const attribute = prototypeIn(this.window, 'Attr')
    const replaced =
      firstReplaced(watched) ?? (attribute && layerFor(attribute).replacedSetter('value'))
    if (replaced) reportReplaced(replaced)
    return guard.breaches === breaches
  }

  /** A document to make nodes with, on which the test has no spies. */
  maker(): Document {
    const {document} = this
    return replacedOn(document, PROBING, layerOf(document)) ? scratchOf(document) : document
  }

  private find(classes: readonly (readonly [string, Watchlist])[]): Watched {
    return classes.flatMap(([name, list]) => {
      if (isMocked(this.window, name)) reportReplaced(`window.${name}`)
      const prototype = prototypeIn(this.window, name)
      return prototype ? [[layerFor(prototype), list] as const] : []
    })
  }
}

export type {HostClasses}

const known = new WeakMap<Document, HostClasses>()

export function classesOf(document: Document): HostClasses {
  if (!known.has(document)) known.set(document, new HostClasses(document))
  return known.get(document) as HostClasses
}
