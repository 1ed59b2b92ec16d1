// One prototype in the chain of a host's object, and which of its members are the host's originals.
import {isMock} from '../node/mocks'
import {ASKED_OF_CUSTOM, READ_ON_ANY_NODE, type Watchlist} from './members'
import {attemptState} from './try-engine'
import {unwrapMember, type Member} from './wrappers'
import {cachedProbe, cacheProbe} from '../node/probe-cache'

const NODE_CLASS =
  /^(EventTarget|Node|(HTML|SVG|MathML)\w*Element|Element|CharacterData|Text|CDATASection|Comment|ProcessingInstruction|Attr|(HTML|XML|SVG)?Document|DocumentType|DocumentFragment|ShadowRoot)$/
const NODE_BASE = /^(Node|EventTarget)$/

const {toString} = Function.prototype
const sourceOf = (code: unknown): string =>
  typeof code === 'function' ? Reflect.apply(toString, code, []) : ''

/** The getter or the method. */
export function memberOf(descriptor: PropertyDescriptor | undefined): unknown {
  return descriptor && (descriptor.get ?? descriptor.value ?? descriptor.set ?? null)
}

/** What a prototype had of one watchlist, when nothing in it was last found replaced. */
interface CheckRecord {
  present: string[]
  /** For each of `present`, its getter or method. */
  members: unknown[]
  absent: string[]
  epoch: number
}

export class HostPrototype {
  readonly parent: HostPrototype | undefined
  readonly name: string
  /** Whether a test or a library wrote this class, as for a custom element. */
  readonly isUserDefined: boolean
  /** The element prototypes seen so far that inherit directly from this one. */
  readonly children: HostPrototype[] = []
  /** For `originals.ts`: how to read each member of an object with this prototype. */
  readonly readers = Object.create(null) as Record<string, Member | undefined>

  /**
   * Every host defines the members of its nodes in their class bodies, so the source text
   * identifies them.
   */
  private readonly isNode: boolean
  private readonly ctor: unknown
  private code: string | undefined
  /** Where in the source each member was found, in any window of this host. */
  private places: Record<string, number | undefined> | undefined
  private readonly originals = Object.create(null) as Record<string, Member | undefined>
  private readonly defined = Object.create(null) as Record<string, boolean | undefined>
  private readonly checks: (CheckRecord | undefined)[] = []

  constructor(readonly prototype: object) {
    const above = Object.getPrototypeOf(prototype) as object | null
    this.parent = above && Object.getPrototypeOf(above) ? hostPrototypeFor(above) : undefined
    this.ctor = Object.getOwnPropertyDescriptor(prototype, 'constructor')?.value
    this.name = typeof this.ctor === 'function' ? this.ctor.name : ''
    this.isNode = this.parent?.isNode || NODE_BASE.test(this.name)
    this.isUserDefined = this.isNode && (this.parent?.isUserDefined || !NODE_CLASS.test(this.name))
    // Windows of happy-dom share their elements' classes, and each has its own for documents.
    if (!this.isUserDefined && this.name.endsWith('Element')) this.parent?.children.push(this)
  }

  /** The source text of the class. */
  get source(): string {
    return (this.code ??= sourceOf(this.ctor))
  }

  /** The host's own getter, method or setter on this very prototype, if it has ever been seen. */
  original(name: string, slot?: 'set'): Member | undefined {
    const key = slot ? `set ${name}` : name
    if (this.originals[key] || this.isUserDefined) return this.originals[key]
    const descriptor = Object.getOwnPropertyDescriptor(this.prototype, name)
    const found = unwrapMember(slot ? descriptor?.set : memberOf(descriptor))
    if (this.isWrittenByHost(name, found)) this.originals[key] = found as Member
    return this.originals[key]
  }

  /** Whether the host gives objects of this interface such a member at all. */
  defines(name: string): boolean {
    return (this.defined[name] ??=
      Boolean(this.original(name)) ||
      (!this.isUserDefined && this.isInClassSource(name)) ||
      (this.parent?.defines(name) ?? false))
  }

  /** Whether a member of this name, put on an object of this interface, could change an answer. */
  affectsAnswers(name: string, isCustom: boolean): boolean {
    if (isCustom && ASKED_OF_CUSTOM.has[name]) return false
    return Boolean(READ_ON_ANY_NODE.has[name]) || this.defines(name)
  }

  /** The first of these members that is replaced, here or further up. */
  replacedAmong(list: Watchlist): string | undefined {
    let check = this.checks[list.id]
    const {epoch} = attemptState
    if (check?.epoch === epoch) return undefined
    const inBase = list.base && this.replacedAmong(list.base)
    if (inBase || list.added.length === 0) return inBase
    if (!check || !this.isAsChecked(check)) {
      check = {present: [], members: [], absent: [], epoch: 0}
      for (const name of list.added) {
        const found = memberOf(Object.getOwnPropertyDescriptor(this.prototype, name))
        if (found === undefined) check.absent.push(name)
        else check.members[check.present.push(name) - 1] = found
        const wasThere = found !== undefined || this.originals[name]
        if (wasThere && !this.accepts(name, found)) return `${this.name}.${name}`
      }
      this.checks[list.id] = check
    }
    const above = this.parent?.replacedAmong(list)
    if (!above) check.epoch = epoch
    return above
  }

  /** This runs hundreds of times for each query, mostly before V8 has compiled it. */
  private isAsChecked({present, members, absent}: CheckRecord): boolean {
    const {prototype} = this
    for (let index = 0; index < present.length; index++) {
      const it = Object.getOwnPropertyDescriptor(prototype, present[index] as string)
      if (!it || (it.get ?? it.value ?? it.set ?? null) !== members[index]) return false
    }
    for (let index = 0; index < absent.length; index++) {
      if (Object.hasOwn(prototype, absent[index] as string)) return false
    }
    return true
  }

  /** As `replacedAmong`, for setters. It is slow, and only probes set anything. */
  replacedSetter(name: string): string | undefined {
    const found = Object.getOwnPropertyDescriptor(this.prototype, name)?.set
    const isReplaced = found && unwrapMember(found) !== this.original(name, 'set')
    return isReplaced ? `${this.name}.${name}` : this.parent?.replacedSetter(name)
  }

  private accepts(name: string, found: unknown): boolean {
    const original = this.original(name)
    if (original) return unwrapMember(found) === original
    // Plain data, as the CSSOM of some hosts has, is read as the host reads it.
    if (found === undefined || (!this.isNode && typeof found !== 'function')) return true
    return !this.affectsAnswers(name, this.isCustom) && this.isNode
  }

  private get isCustom(): boolean {
    return (
      this.isUserDefined && (this.parent?.name === 'HTMLElement' || Boolean(this.parent?.isCustom))
    )
  }

  private isInClassSource(name: string): boolean {
    const {source} = this
    return source.includes(` get ${name}(`) || source.includes(`  ${name}(`)
  }

  /** jsdom makes its classes anew for each window, and a search of their long sources is slow. */
  private isInSource(name: string, text: string): boolean {
    const {source} = this
    const [key, version] = [`places in ${this.name}`, `${source.length}`]
    const places = (this.places ??= cachedProbe(key, version) ?? {})
    const known = places[name]
    if (known !== undefined && source.startsWith(text, known)) return true
    const place = source.indexOf(text)
    if (place >= 0) this.places = cacheProbe(key, version, {...places, [name]: place})
    return place >= 0
  }

  private isWrittenByHost(name: string, found: unknown): boolean {
    if (typeof found !== 'function' || isMock(found)) return false
    if (this.isInSource(name, sourceOf(found))) return true
    if (this.isNode || this.isInClassSource(name)) return false
    // The CSSOM's members are often assigned afterwards. Under Jest, a test's functions belong to
    // another realm than the host's.
    return !(found instanceof Function) || this.ctor instanceof Function || !this.ctor
  }
}

const knownPrototypes = new WeakMap<object, HostPrototype>()

export function hostPrototypeFor(prototype: object): HostPrototype {
  let proto = knownPrototypes.get(prototype)
  if (!proto) knownPrototypes.set(prototype, (proto = new HostPrototype(prototype)))
  return proto
}

/** False for an object of a class that we have never read. */
export const isOfKnownClass = (object: object): boolean =>
  knownPrototypes.has(Object.getPrototypeOf(object) as object)

const NO_PROTOTYPE = {}

export const hostPrototypeOf = (object: object): HostPrototype =>
  hostPrototypeFor((Object.getPrototypeOf(object) as object | null) ?? NO_PROTOTYPE)
