// `ferret-dom/setup`: a `getComputedStyle` whose results ask the engine first, and ask the host
// only when a caller reads something that the engine is not certain of.
import type {StyleProperty} from '../engine/requests'
import {viewOf} from '../engine/view-of'
import {styleHooks} from '../hooks'
import {hasGenuineStyles, markAsWrapper, unwrap} from '../host/computed-style'
import type {HostWindow} from '../host/computed-style'
import {heldStyles} from './held-styles'

const PROPERTIES: StyleProperty[] = ['display', 'visibility', 'opacity', 'pointer-events']

const INSPECT = Symbol.for('nodejs.util.inspect.custom')

/** In the order of `PROPERTIES`, with `null` where only the host knows. */
type Values = (string | null)[]

export function speedUpStyles(window: HostWindow): void {
  const original = unwrap(window.getComputedStyle)
  if (!hasGenuineStyles(window)) return
  let timing: ReturnType<typeof timingOf>
  let held: ReturnType<typeof heldStyles>

  function getComputedStyle(...args: [Element, (string | null)?]): CSSStyleDeclaration {
    const [element, pseudo] = args
    const askHost = () => Reflect.apply(original, window, args)
    const isOurs = !pseudo && element?.nodeType === 1 && element.ownerDocument === window.document
    if (!isOurs || (timing ??= timingOf(window.document, original)) === 'unknown') return askHost()
    if (timing === 'live') return lazyStyle(element, () => engineValues(element), askHost)
    const atCall = engineValues(element)
    return lazyStyle(element, () => atCall, askHost, (held ??= heldStyles(window)))
  }
  markAsWrapper(getComputedStyle, original)
  window.getComputedStyle = getComputedStyle
}

/**
 * Whether a result keeps the values of its call or follows later edits. A host that styles no
 * scratch element cannot teach the engine its defaults, so it is left to itself.
 */
function timingOf(document: Document, getStyle: Window['getComputedStyle']) {
  const {body} = document.implementation.createHTMLDocument('')
  const style = getStyle(body)
  if (!style.display) return 'unknown'
  body.setAttribute('style', 'display: none')
  return style.display === 'none' ? 'live' : 'snapshot'
}

function engineValues(element: Element): Values {
  if (!element.isConnected) return []
  const view = viewOf(element)
  const {defaults} = view
  // The answer has to be the host's, whatever semantics the queries follow.
  view.defaults = {semantics: 'compatible'}
  try {
    return view.describe<Values>({style: PROPERTIES}, [element]).flat()
  } finally {
    view.defaults = defaults
  }
}

function lazyStyle(
  element: Element,
  values: () => Values,
  askHost: () => CSSStyleDeclaration,
  held?: Set<() => unknown>,
): CSSStyleDeclaration {
  let fromHost: CSSStyleDeclaration | undefined
  const host = () => {
    held?.delete(host)
    return (fromHost ??= askHost())
  }
  held?.add(host)
  const fromEngine = (name: unknown) => {
    const index = PROPERTIES.indexOf(name as StyleProperty)
    // Once the host has been asked, it answers everything: the caller may have edited its result.
    const value = index < 0 || fromHost ? undefined : (values()[index] ?? undefined)
    if (value === undefined) return undefined
    // Its caller has what it came for. To fill in every style that is done with would save nothing.
    held?.delete(host)
    for (const hook of styleHooks) hook(element, name as string, value)
    return value
  }
  const getPropertyValue = (...args: [string]) =>
    fromEngine(args[0]) ?? host().getPropertyValue(...args)

  // `console.log` looks past the traps, at the target.
  const target = {[INSPECT]: host}
  return new Proxy(target as unknown as CSSStyleDeclaration, {
    get(_, key) {
      if (key === 'getPropertyValue' && !(fromHost && Object.hasOwn(fromHost, key))) {
        return getPropertyValue
      }
      if (key === INSPECT) return host
      const value: unknown =
        fromEngine(key === 'pointerEvents' ? 'pointer-events' : key) ?? Reflect.get(host(), key)
      return typeof value === 'function' && key !== 'constructor' ? value.bind(host()) : value
    },
    set: (_, key, value) => Reflect.set(host(), key, value),
    has: (_, key) => Reflect.has(host(), key),
    ownKeys: () => Reflect.ownKeys(host()),
    getPrototypeOf: () => Reflect.getPrototypeOf(host()),
    deleteProperty: (_, key) => Reflect.deleteProperty(host(), key),
    // A proxy may report a fixed property only if its target has it too.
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
