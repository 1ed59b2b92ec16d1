// Makes mutation observers that no test can see or silence.
import {hostPrototypeFor} from './host-prototype'
import {isMock} from '../node/mocks'
import {readUnlessMocked, read} from './originals'
import {prototypesOf} from './wrappers'

type ObserverClass = typeof MutationObserver

/** Saved before the test file's own code can replace them. */
const atLoad = {
  document: readUnlessMocked(globalThis, 'document') as Document | undefined,
  Observer: readUnlessMocked(globalThis, 'MutationObserver') as ObserverClass | undefined,
}

const METHODS = ['observe', 'takeRecords', 'disconnect'] as const

function isReplaced(prototype: object | undefined, name: string): boolean {
  const owner =
    prototype && [prototype, ...prototypesOf(prototype)].find((it) => Object.hasOwn(it, name))
  if (!owner) return false
  const [proto, found] = [hostPrototypeFor(owner), Reflect.get(owner, name) as unknown]
  return isMock(found) || (proto.defines(name) && proto.original(name) !== found)
}

export function observerClasses(document: Document): ObserverClass[] {
  const window = read(document, 'defaultView')
  const own = window && readUnlessMocked(window, 'MutationObserver')
  const classes = !window || document === atLoad.document ? [atLoad.Observer, own] : [own]
  // A mock function would count our calls, and hand our callback to the test.
  return classes.filter(
    (each): each is ObserverClass =>
      typeof each === 'function' &&
      !isMock(each) &&
      !METHODS.some((name) => isReplaced(each.prototype, name)),
  )
}

export function createObserver(Observer: ObserverClass, callback: MutationCallback) {
  const observer = new Observer(callback)
  // A test may mock these on the prototype later.
  const {observe, takeRecords, disconnect} = observer
  Object.assign(observer, {observe, takeRecords, disconnect})
  bypassWindowTimers(observer)
  return observer
}

/**
 * happy-dom and a test's own class keep a list of their observers, and can disconnect ours. A class
 * generated from Web IDL, as jsdom's is, cannot.
 */
export const mayBeStopped = (observer: MutationObserver): boolean =>
  !Object.hasOwn(Object.getPrototypeOf(observer), Symbol.toStringTag)

const symbolIn = (object: object | null, description: string): symbol | undefined =>
  object
    ? (Object.getOwnPropertySymbols(object).find((it) => it.description === description) ??
      symbolIn(Object.getPrototypeOf(object), description))
    : undefined

/** Returns no handle, so nothing is ever cancelled. A delivery with no records does nothing. */
function inMicrotask(deliver: () => void): void {
  void (async () => {
    await undefined
    deliver()
  })()
}

/**
 * happy-dom delivers records through its window's timers, which tests spy on, fake and count. Our
 * observer gets a proxy of the window, whose timers are plain microtasks.
 */
function bypassWindowTimers(observer: MutationObserver): void {
  const key = symbolIn(observer, 'window')
  const window = key && (Reflect.get(observer, key) as object | undefined)
  if (!key || !window) return
  const isTimer = (name: unknown) => name === 'queueMicrotask' || name === 'setTimeout'
  const view = new Proxy(
    {},
    {get: (_, name) => (isTimer(name) ? inMicrotask : Reflect.get(window, name))},
  )
  Reflect.defineProperty(observer, key, {value: view})
}

/**
 * Up to 20.0, happy-dom holds an observer's link to its target only weakly, and no public call can
 * show when that has been collected. Returns the links to this target, for the caller to hold.
 */
export function weakLinksOf(target: Node): unknown[] {
  const key = symbolIn(target, 'mutationListeners')
  const listeners = key && (Reflect.get(target, key) as {callback?: WeakRef<object>}[] | undefined)
  return Array.isArray(listeners) ? [listeners.at(-1)?.callback?.deref?.()] : []
}
