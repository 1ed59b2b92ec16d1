// Watches calls on a host's public prototypes. Windows and test files may share a prototype, so
// each is wrapped once, and what the wrappers note is kept on it, under a registered symbol.

type Method = (this: unknown, ...args: unknown[]) => unknown

/** The notes under `key`. The first caller makes them, and installs its wrappers. */
export function sharedNotes<Notes>(prototype: object, key: symbol, install: () => Notes): Notes {
  if (!Object.hasOwn(prototype, key)) Object.defineProperty(prototype, key, {value: install()})
  return Reflect.get(prototype, key) as Notes
}

/** Has `around` make each call of the prototype's own method, setter or getter of this name. */
export function wrapMember<Target extends object>(
  prototype: object,
  name: string,
  around: (target: Target, args: unknown[], call: () => unknown) => unknown,
  accessor: 'get' | 'set' = 'set',
): void {
  const descriptor = Object.getOwnPropertyDescriptor(prototype, name)
  const slot = descriptor?.[accessor] ? accessor : 'value'
  const original = descriptor?.[slot] as Method | undefined
  if (typeof original !== 'function' || !descriptor?.configurable) return
  const wrapped = new Proxy(original, {
    apply: (method, target: Target, args: unknown[]) =>
      around(target, args, () => Reflect.apply(method, target, args)),
  })
  Object.defineProperty(prototype, name, {...descriptor, [slot]: wrapped})
}

/** Calls `after` when the prototype's own method or setter of this name has run. */
export function watchMember(
  prototype: object,
  name: string,
  after: (target: object, args: unknown[]) => void,
): void {
  wrapMember(prototype, name, (target, args, call) => {
    const result = call()
    after(target, args)
    return result
  })
}

/** The object's prototypes, short of `Object.prototype`. */
export function prototypesOf(object: object): object[] {
  const prototype = Object.getPrototypeOf(object) as object | null
  return prototype && Object.getPrototypeOf(prototype)
    ? [prototype, ...prototypesOf(prototype)]
    : []
}
