// Inspects the classes that a document's nodes, lists and styles belong to.
import {attemptState, reportReplaced} from '../dom/try-engine'
import {replacedOn} from '../dom/find-mocks'
import {hostPrototypeFor, hostPrototypeOf, type HostPrototype} from '../dom/host-prototype'
import {
  ELEMENT,
  PROBE_MEMBERS,
  ROOT,
  STYLE_CLASSES,
  styleField,
  TREE_CLASSES,
  type Watchlist,
} from '../dom/members'
import {isMocked, readUnlessMocked, prototypeIn, read, readIfOriginal} from '../dom/originals'
import {scratchOf} from './style-probes'

type Watched = readonly (readonly [HostPrototype, Watchlist])[]

const SAMPLED = ['Attr', 'HTMLDivElement', 'Text']
const PROBED = [
  ...SAMPLED,
  ...['Body', 'Head', 'Html', 'Input', 'Label', 'Paragraph', 'Title'].map(
    (it) => `HTML${it}Element`,
  ),
  ...['Document', 'DOMImplementation', 'HTMLDocument', 'NamedNodeMap'],
]

const STYLE_OBJECTS = ['CSSStyleDeclaration', 'CSSStyleProperties']

const withAllBelow = (proto: HostPrototype): HostPrototype[] => [
  proto,
  ...proto.children.flatMap(withAllBelow),
]

/** A document with no window shares its classes with one that has. By the layer of `Node`. */
const windows = new WeakMap<HostPrototype, WeakRef<object>>()

function nodeProtoOf(document: Document): HostPrototype {
  let proto = hostPrototypeOf(document)
  while (proto.name !== 'Node' && proto.parent) proto = proto.parent
  return proto
}

function windowFor(document: Document): object {
  const key = nodeProtoOf(document)
  const own = read(document, 'defaultView')
  if (own) windows.set(key, new WeakRef(own))
  return own ?? windows.get(key)?.deref() ?? globalThis
}

/** Two versions of a host can have the same classes, and a runner can give them one user agent. */
function fingerprintOf(document: Document, window: object): string {
  const lengths = []
  for (
    let proto: HostPrototype | undefined = hostPrototypeOf(document);
    proto;
    proto = proto.parent
  ) {
    lengths.push(proto.source.length)
  }
  const navigator = readUnlessMocked(window as Window, 'navigator')
  return `${lengths.join()} ${navigator && readIfOriginal(navigator, 'userAgent')}`
}

function firstReplaced(watched: Watched): string | undefined {
  for (let index = 0; index < watched.length; index++) {
    const pair = watched[index] as Watched[number]
    const replaced = pair[0].replacedAmong(pair[1])
    if (replaced) return replaced
  }
  return undefined
}

class HostClasses {
  /** The same for windows of the same host and version. */
  readonly fingerprint: string

  private readonly window: object
  private readonly ofTree: Watched
  private treeCheckedIn = 0
  private styleProtos: HostPrototype[] | undefined
  private ofStyles: Watched | undefined

  constructor(private readonly document: Document) {
    this.window = windowFor(document)
    this.fingerprint = fingerprintOf(document, this.window)
    this.ofTree = this.find(TREE_CLASSES)
  }

  get registry(): CustomElementRegistry | undefined {
    return readUnlessMocked(this.window as Window, 'customElements')
  }

  checkTreeClasses(): void {
    if (this.treeCheckedIn === attemptState.epoch) return
    const replaced = firstReplaced(this.ofTree)
    if (replaced) reportReplaced(replaced)
    else this.treeCheckedIn = attemptState.epoch
  }

  checkStyleClasses(): void {
    const replaced = firstReplaced((this.ofStyles ??= this.find(STYLE_CLASSES)))
    if (replaced) reportReplaced(replaced)
  }

  /** Returns whether the host's styles have such a field. */
  checkStyleField(name: string): boolean {
    const list = styleField(name)
    const watched = (this.styleProtos ??= this.find(STYLE_OBJECTS.map((it) => [it, list])).map(
      ([it]) => it,
    ))
    const replaced = firstReplaced(watched.map((proto) => [proto, list]))
    if (replaced) reportReplaced(replaced)
    // The styles of happy-dom 21 are proxies, which have every field.
    return watched.some(({prototype}) => name in prototype || !('display' in prototype))
  }

  /** jsdom 16 reads it for each element that it makes. */
  checkRegistry(): void {
    if (isMocked(this.window, 'customElements')) reportReplaced('window.customElements')
  }

  /** Returns whether we can make and edit any nodes of our own unnoticed. */
  canProbeUnnoticed(): boolean {
    // A specimen has the tag of an element in the page.
    const elements = withAllBelow(nodeProtoOf(this.document)).slice(1)
    return this.areUnmocked(PROBED, elements)
  }

  private areUnmocked(classes: string[], elements: HostPrototype[]): boolean {
    const {mocksUsed} = attemptState
    const watched = [
      ...this.find(classes.map((name) => [name, PROBE_MEMBERS])),
      ...[PROBE_MEMBERS, ROOT].map((list) => [hostPrototypeOf(this.document), list] as const),
      ...elements.flatMap((proto) =>
        [PROBE_MEMBERS, ELEMENT].map((list) => [proto, list] as const),
      ),
    ]
    this.checkRegistry()
    const attribute = prototypeIn(this.window, 'Attr')
    const replaced =
      firstReplaced(watched) ?? (attribute && hostPrototypeFor(attribute).replacedSetter('value'))
    if (replaced) reportReplaced(replaced)
    return attemptState.mocksUsed === mocksUsed
  }

  /** A document to make a `div`, an attribute or a text with, on which the test has no spies. */
  factoryDocument(): Document {
    const {document} = this
    const hasSpy =
      this.areUnmocked(SAMPLED, []) &&
      replacedOn(document, PROBE_MEMBERS, hostPrototypeOf(document))
    return hasSpy && this.canProbeUnnoticed() ? scratchOf(document) : document
  }

  private find(classes: readonly (readonly [string, Watchlist])[]): Watched {
    return classes.flatMap(([name, list]) => {
      if (isMocked(this.window, name)) reportReplaced(`window.${name}`)
      const prototype = prototypeIn(this.window, name)
      return prototype ? [[hostPrototypeFor(prototype), list] as const] : []
    })
  }
}

export type {HostClasses}

const known = new WeakMap<Document, HostClasses>()

export function classesOf(document: Document): HostClasses {
  if (!known.has(document)) known.set(document, new HostClasses(document))
  return known.get(document) as HostClasses
}
