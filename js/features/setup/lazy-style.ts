// A stand-in for a computed style, which gets the host's only when the engine cannot answer a read.
import {reportFallback} from '../../documents/view/hooks'
import {replacedBuiltin} from '../../host/node/replaced-builtins'
import type {Reader} from './engine-styles'
import type {AddPendingStyle} from './pending-styles'

const INSPECT = Symbol.for('nodejs.util.inspect.custom')

const cssName = (field: string) =>
  field.replace(/(?<=^[a-zA-Z]+)[A-Z]/g, (it) => `-${it.toLowerCase()}`)

export function lazyStyle(
  fromEngine: Reader,
  askHost: () => CSSStyleDeclaration,
  addPending?: AddPendingStyle,
): CSSStyleDeclaration {
  let fromHost: CSSStyleDeclaration | undefined
  const host = () => {
    release?.()
    return (fromHost ??= askHost())
  }
  const release = addPending?.(host)
  const tryEngineValue = (name: unknown, isField = false) => {
    const builtin = replacedBuiltin()
    if (builtin) return void reportFallback(builtin)
    // The caller has now read the style. Computing every used style before the next edit would
    // cancel the gain.
    release?.()
    // Once the host has been asked, it answers everything: the caller may have edited its result.
    if (fromHost || typeof name !== 'string') return undefined
    return isField ? fromEngine(cssName(name), name) : fromEngine(name)
  }
  // The class's method, since a test may put a function around this one on the style itself.
  const getPropertyValue = (...args: [string]) =>
    tryEngineValue(args[0])?.[0] ??
    Reflect.apply(
      (Object.getPrototypeOf(host()) as CSSStyleDeclaration).getPropertyValue,
      host(),
      args,
    )

  // `console.log` inspects a proxy's target, and bypasses its traps.
  const target = Object.create({[INSPECT]: host}) as CSSStyleDeclaration
  return new Proxy(target, {
    get(_, key) {
      if (key === 'getPropertyValue' && !(fromHost && Object.hasOwn(fromHost, key))) {
        return getPropertyValue
      }
      if (key === INSPECT) return host
      const [value] = (typeof key === 'string' && tryEngineValue(key, true)) || [
        Reflect.get(host(), key),
      ]
      const isMethod =
        typeof value === 'function' && key !== 'constructor' && !Object.hasOwn(host(), key)
      return isMethod ? value.bind(host()) : value
    },
    set: (_, key, value) => Reflect.set(host(), key, value),
    has: (_, key) => Reflect.has(host(), key),
    ownKeys: () => Reflect.ownKeys(host()),
    getPrototypeOf: () => Reflect.getPrototypeOf(host()),
    setPrototypeOf: (_, prototype) => Reflect.setPrototypeOf(host(), prototype),
    // A proxy that cannot be extended has to agree with its target.
    preventExtensions() {
      Object.defineProperties(target, Object.getOwnPropertyDescriptors(host()))
      Reflect.setPrototypeOf(target, Reflect.getPrototypeOf(host()))
      return Reflect.preventExtensions(host()) && Reflect.preventExtensions(target)
    },
    deleteProperty: (_, key) => Reflect.deleteProperty(host(), key),
    // A proxy may report a non-configurable property only if its target has it too.
    defineProperty: (_, key, descriptor) =>
      Reflect.defineProperty(host(), key, descriptor) &&
      (descriptor.configurable !== false || Reflect.defineProperty(target, key, descriptor)),
    getOwnPropertyDescriptor(_, key) {
      const descriptor = Reflect.getOwnPropertyDescriptor(host(), key)
      return (
        Reflect.getOwnPropertyDescriptor(target, key) ??
        (descriptor && {...descriptor, configurable: true})
      )
    },
  })
}
