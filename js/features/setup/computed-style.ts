// `ferret-dom/setup`: a `getComputedStyle` whose results ask the engine first, and ask the host
// only when a caller reads something that the engine is not certain of.
import {reportFallback} from '../../documents/view/hooks'
import {usesHostStyles, markAsWrapper, unwrap} from '../../host/dom/computed-style'
import type {HostWindow} from '../../host/dom/computed-style'
import {classesOf} from '../../host/probes/classes'
import {tryEngine, Replaced} from '../../host/dom/try-engine'
import {call, readUnlessMocked, read} from '../../host/dom/originals'
import {cachedProbe, cacheProbe} from '../../host/node/probe-cache'
import {replacedBuiltin} from '../../host/node/replaced-builtins'
import {isCalledByLibrary} from './callers'
import {engineReader, type Reader} from './engine-styles'
import {pendingStyles, type AddPendingStyle} from './pending-styles'

type Liveness = 'live' | 'snapshot' | 'unknown'

const INSPECT = Symbol.for('nodejs.util.inspect.custom')

const cssName = (field: string) =>
  field.replace(/(?<=^[a-zA-Z]+)[A-Z]/g, (it) => `-${it.toLowerCase()}`)

export function speedUpStyles(window: HostWindow): void {
  const original = unwrap(window.getComputedStyle)
  if (!usesHostStyles(window)) return
  const {document} = window
  let liveness: Liveness | undefined
  let addPending: AddPendingStyle

  function getComputedStyle(...args: [Element, (string | null)?]): CSSStyleDeclaration {
    const [element, pseudo] = args
    const askHost = () => Reflect.apply(original, window, args)
    const isOurs = !pseudo && tryEngine(() => isElementOf(document, element))
    if (isOurs instanceof Replaced) reportFallback(isOurs.what)
    if (isOurs !== true) return askHost()
    liveness ??= probeLiveness(document, original)
    if (!liveness || liveness === 'unknown') return askHost()
    if (liveness === 'live')
      return lazyStyle((...what) => engineReader(element, false)(...what), askHost)
    // Only a library gets a lazy style. A test may keep one to compare with a later one, and edit
    // the page in any way between.
    const isWrapped = readUnlessMocked(window, 'getComputedStyle') !== getComputedStyle
    if (!isCalledByLibrary(getComputedStyle, isWrapped)) return askHost()
    return lazyStyle(engineReader(element, true), askHost, (addPending ??= pendingStyles(window)))
  }
  markAsWrapper(getComputedStyle, original)
  window.getComputedStyle = getComputedStyle
}

/**
 * Whether the host's computed styles are snapshots, or follow later edits. `unknown` if it computes
 * no style for a scratch element: the engine cannot learn its defaults, so the host answers.
 * `undefined` if a test's spies would see the probe.
 */
function probeLiveness(
  document: Document,
  getStyle: Window['getComputedStyle'],
): Liveness | undefined {
  const liveness = tryEngine((): Liveness => {
    const classes = classesOf(document)
    const cached = cachedProbe<Liveness>('timing', classes.fingerprint)
    if (cached) return cached
    classes.checkTreeClasses()
    classes.checkStyleClasses()
    classes.canProbeUnnoticed()
    const {body} = call(read(document, 'implementation'), 'createHTMLDocument', '')
    const style = getStyle(body)
    if (!style.display) return 'unknown'
    body.setAttribute('style', 'display: none')
    return cacheProbe('timing', classes.fingerprint, style.display === 'none' ? 'live' : 'snapshot')
  })
  return liveness instanceof Replaced ? undefined : liveness
}

const isElementOf = (document: Document, element: Element): boolean =>
  typeof element === 'object' &&
  element !== null &&
  read(element, 'nodeType') === 1 &&
  read(element, 'ownerDocument') === document

function lazyStyle(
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
  const getPropertyValue = (...args: [string]) =>
    tryEngineValue(args[0])?.[0] ?? host().getPropertyValue(...args)

  // `console.log` inspects a proxy's target, and bypasses its traps.
  const target = {[INSPECT]: host}
  return new Proxy(target as unknown as CSSStyleDeclaration, {
    get(_, key) {
      if (key === 'getPropertyValue' && !(fromHost && Object.hasOwn(fromHost, key))) {
        return getPropertyValue
      }
      if (key === INSPECT) return host
      const [value] = (typeof key === 'string' && tryEngineValue(key, true)) || [
        Reflect.get(host(), key),
      ]
      return typeof value === 'function' && key !== 'constructor' ? value.bind(host()) : value
    },
    set: (_, key, value) => Reflect.set(host(), key, value),
    has: (_, key) => Reflect.has(host(), key),
    ownKeys: () => Reflect.ownKeys(host()),
    getPrototypeOf: () => Reflect.getPrototypeOf(host()),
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
