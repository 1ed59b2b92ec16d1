// Wraps a builtin in a proxy, which keeps its name and length and still prints as native code.

type AnyFunction = (...args: never[]) => unknown
/** `call` runs the builtin, with the caller's `this`. */
export type Interceptor<Result> = (call: (...args: unknown[]) => Result, args: unknown[]) => unknown

const {apply, defineProperty, getOwnPropertyDescriptor, getPrototypeOf} = Reflect
const ours = new WeakSet<object>()

export function intercepted<Result>(original: AnyFunction, interceptor: Interceptor<Result>) {
  const proxy = new Proxy(original, {
    apply: (_, self, args) =>
      interceptor((...given) => apply(original, self, given) as Result, args),
  })
  ours.add(proxy)
  return proxy
}

/**
 * Wraps a method or a getter on the object that defines it, unless it is missing or already
 * wrapped.
 */
export function intercept<Result>(
  object: object | undefined,
  name: string,
  interceptor: Interceptor<Result>,
): void {
  for (let owner = object ?? null; owner; owner = getPrototypeOf(owner)) {
    const descriptor = getOwnPropertyDescriptor(owner, name)
    if (!descriptor) continue
    const slot = descriptor.get ? 'get' : 'value'
    const original = descriptor[slot] as AnyFunction
    if (typeof original !== 'function' || ours.has(original)) return
    return void defineProperty(owner, name, {[slot]: intercepted(original, interceptor)})
  }
}
