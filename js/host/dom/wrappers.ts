// Watches calls on a host's public prototypes. Windows and test files may share a prototype, so
// each member is wrapped once, and the wrappers' state is kept on the prototype, under a registered
// symbol.
import {isMock} from '../node/mocks'

export type Member = (this: unknown, ...args: unknown[]) => unknown
type Around = (target: never, args: unknown[], call: () => unknown) => unknown

/** Plain data, since other copies of this module use it too. */
export interface WrappedMember {
  prototype: object
  name: string
  slot: 'get' | 'set' | 'value'
  arounds: Around[]
  wrapper?: Member
  /** The object that a call is under way on. */
  target?: unknown
  /** How often the wrapper has been found missing, so that calls may have gone unseen. */
  removals: number
}

const WATCHES = Symbol.for('ferret-dom.watches')
const WRAPPED = Symbol.for('ferret-dom.wrapped')

type Wrapper = {[WRAPPED]?: [original: Member, watch: WrappedMember]}

const stateOfFrozen = new WeakMap<object, Record<symbol, unknown>>()

/** The prototype's state under `key`. The first caller creates it, and installs its wrappers. */
export function sharedState<SharedState>(
  prototype: object,
  key: symbol,
  install: () => SharedState,
): SharedState {
  if (Object.hasOwn(prototype, key)) return Reflect.get(prototype, key) as SharedState
  const ofFrozen = stateOfFrozen.get(prototype)
  if (ofFrozen?.[key]) return ofFrozen[key] as SharedState
  const value = install()
  if (!Reflect.defineProperty(prototype, key, {value})) {
    stateOfFrozen.set(prototype, {...stateOfFrozen.get(prototype), [key]: value})
  }
  return value
}

/** The original behind one of our wrappers. Anything else is returned as it is. */
export function unwrapMember(member: unknown): unknown {
  return (typeof member === 'function' && (member as Wrapper)[WRAPPED]?.[0]) || member
}

function runArounds(
  watch: WrappedMember,
  index: number,
  target: unknown,
  args: unknown[],
  method: Member,
) {
  const around = watch.arounds[index]
  if (!around) return Reflect.apply(method, target, args)
  return around(target as never, args, (): unknown =>
    runArounds(watch, index + 1, target, args, method),
  )
}

/** A mock is left alone: the test holds it, and will put back what was there before. */
function install(watch: WrappedMember): void {
  const {prototype, name, slot} = watch
  const descriptor = Object.getOwnPropertyDescriptor(prototype, name)
  const original = descriptor?.[slot] as Member | undefined
  if (typeof original !== 'function' || isMock(original)) return
  const wrapper: Member = new Proxy(original, {
    get: (method, key, receiver) =>
      key === WRAPPED ? receiver === wrapper && [method, watch] : Reflect.get(method, key),
    apply(method, target, args) {
      const outer = watch.target
      // A replacement that we have wrapped may call an earlier wrapper.
      if (outer === target) return Reflect.apply(method, target, args)
      watch.target = target
      try {
        return runArounds(watch, 0, target, args, method)
      } finally {
        watch.target = outer
      }
    },
  })
  if (Reflect.defineProperty(prototype, name, {...descriptor, [slot]: wrapper})) {
    watch.wrapper = wrapper
  }
}

/** Routes each call of the prototype's own method, setter or getter through `around`. */
export function wrapMember<Target extends object>(
  prototype: object,
  name: string,
  around: (target: Target, args: unknown[], call: () => unknown) => unknown,
  accessor: 'get' | 'set' = 'set',
): WrappedMember | undefined {
  const descriptor = Object.getOwnPropertyDescriptor(prototype, name)
  const slot = descriptor?.[accessor] ? accessor : 'value'
  if (typeof descriptor?.[slot] !== 'function') return undefined
  // The host itself made this member non-configurable. A frozen prototype is the test's doing
  // instead, and counts as a removal of the wrapper.
  if (!descriptor.configurable && Object.isExtensible(prototype)) return undefined
  const watches = sharedState<Record<string, WrappedMember>>(prototype, WATCHES, () => ({}))
  const watch = (watches[`${slot} ${name}`] ??= {prototype, name, slot, arounds: [], removals: 0})
  watch.arounds.push(around)
  if (!watch.wrapper) install(watch)
  return watch
}

/** Calls `after` when the prototype's own method or setter of this name has run. */
export function watchMember(
  prototype: object,
  name: string,
  after: (target: object, args: unknown[]) => void,
): WrappedMember | undefined {
  return wrapMember(prototype, name, (target, args, call) => {
    const result = call()
    after(target, args)
    return result
  })
}

/**
 * Reinstalls the wrappers that a test has removed. The count grows whenever a call may have been
 * missed.
 */
export function countWrapperRemovals(watches: readonly (WrappedMember | undefined)[]): number {
  let removals = 0
  for (let index = 0; index < watches.length; index++) {
    const watch = watches[index]
    if (!watch) continue
    const found = Object.getOwnPropertyDescriptor(watch.prototype, watch.name)?.[watch.slot]
    if (!found || (found !== watch.wrapper && (found as Wrapper)[WRAPPED]?.[1] !== watch)) {
      watch.removals++
      install(watch)
    }
    removals += watch.removals
  }
  return removals
}

/** The object's prototypes, short of `Object.prototype`. */
export function prototypesOf(object: object): object[] {
  const prototype = Object.getPrototypeOf(object) as object | null
  return prototype && Object.getPrototypeOf(prototype)
    ? [prototype, ...prototypesOf(prototype)]
    : []
}
