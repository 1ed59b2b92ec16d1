// Reads the host's objects with the host's own getters and methods, bypassing any stub or spy. That
// gives the real tree, which is the one that selectors see.
import {reportReplaced} from './try-engine'
import {hostPrototypeFor, hostPrototypeOf, type HostPrototype} from './host-prototype'
import {isMock} from '../node/mocks'
import type {Member} from './wrappers'

type Methods<T> = {[Name in keyof T]: T[Name] extends (...args: never[]) => unknown ? Name : never}
type MethodName<T> = Methods<T>[keyof T] & string
type Result<Method> = Method extends (...args: never[]) => infer Value ? Value : never

function originalInChain(start: HostPrototype, name: string, slot?: 'set'): Member | undefined {
  for (let proto: HostPrototype | undefined = start; proto; proto = proto.parent) {
    const original = proto.original(name, slot)
    if (original) return original
  }
  return undefined
}

/** Falls back to `plain` if the member is a data property, or was replaced before we loaded. */
function resolve(proto: HostPrototype, name: string, plain: Member): Member {
  const original = originalInChain(proto, name)
  if (original || !proto.defines(name)) return (proto.readers[name] = original ?? plain)
  reportReplaced(`${proto.name}.${name}`)
  return plain
}

const getter = (name: string): Member =>
  function () {
    return (this as Record<string, unknown>)[name]
  }

const caller = (name: string): Member =>
  function (...args) {
    return Reflect.apply(Reflect.get(this as object, name), this, args)
  }

/** How to read a member, or call a method, of any object with this prototype. */
export const readerOf = (proto: HostPrototype, name: string, isMethod = false): Member =>
  proto.readers[name] ?? resolve(proto, name, isMethod ? caller(name) : getter(name))

/** A caller that reads several members of one object can pass its `proto`, to save time. */
export function read<T extends object, Name extends keyof T & string>(
  object: T,
  name: Name,
  proto = hostPrototypeOf(object),
): T[Name] {
  return (proto.readers[name] ?? resolve(proto, name, getter(name))).call(object) as T[Name]
}

export function call<T extends object, Name extends MethodName<T>>(
  object: T,
  name: Name,
  argument?: string,
  proto = hostPrototypeOf(object),
): Result<T[Name]> {
  const method = proto.readers[name] ?? resolve(proto, name, caller(name))
  return method.call(object, argument) as Result<T[Name]>
}

/** The host's own method or getter, or `undefined` if it has only ever been seen replaced. */
export const originalOf = <T extends object>(
  object: T,
  name: keyof T & string,
): Member | undefined => originalInChain(hostPrototypeOf(object), name)

/** What the host's own getter gives, or `undefined` if it has none or the object is a stand-in. */
export function readIfOriginal<T extends object>(object: T, name: keyof T & string): unknown {
  try {
    return originalInChain(hostPrototypeOf(object), name)?.call(object)
  } catch {
    return undefined
  }
}

export function write<T extends object, Name extends keyof T & string>(
  object: T,
  name: Name,
  value: T[Name],
): void {
  const setter = originalInChain(hostPrototypeOf(object), name, 'set')
  if (setter) setter.call(object, value)
  else object[name] = value
}

function descriptorInChain(owner: object, name: PropertyKey): PropertyDescriptor | undefined {
  const above = Object.getPrototypeOf(owner) as object | null
  return (
    Object.getOwnPropertyDescriptor(owner, name) ??
    (above ? descriptorInChain(above, name) : undefined)
  )
}

/** A global or a member of a window, or `undefined` if reading it would call a mock. */
export const readUnlessMocked = <T extends object, Name extends keyof T>(
  owner: T,
  name: Name,
): T[Name] | undefined => (isMock(descriptorInChain(owner, name)?.get) ? undefined : owner[name])

export const isMocked = (owner: object, name: string): boolean =>
  isMock(descriptorInChain(owner, name)?.get) || isMock(Reflect.get(owner, name))

/** The prototype of one of a window's classes. */
export function prototypeIn(window: object, name: string): object | undefined {
  const ctor = readUnlessMocked(window as Record<string, {prototype?: object}>, name)
  return typeof ctor === 'function' && !isMock(ctor)
    ? (ctor as {prototype?: object}).prototype
    : undefined
}

const SAVED_EARLY = {
  Node: `nodeType ownerDocument isConnected parentNode childNodes firstChild nextSibling
    previousSibling getRootNode`,
  Element: 'localName namespaceURI prefix shadowRoot getAttribute getAttributeNames',
  CharacterData: 'data',
  CSSRule: 'parentRule parentStyleSheet',
  CSSStyleDeclaration: 'parentRule',
  CSSStyleSheet: 'cssRules',
  Document: 'defaultView createAttribute createElement createTextNode',
}

/** Saves what the mirror and the wrappers read with, before the test can replace it. */
export function saveOriginals(window: object): void {
  for (const [owner, names] of Object.entries(SAVED_EARLY)) {
    const prototype = prototypeIn(window, owner)
    if (prototype)
      for (const name of names.split(/\s+/)) originalInChain(hostPrototypeFor(prototype), name)
  }
}
