// `ferret-dom/setup`: a `getComputedStyle` whose results ask the engine first, and ask the host
// only when a caller reads something that the engine is not certain of.
import {reportFallback} from '../../documents/view/hooks'
import {usesHostStyles, markAsWrapper, unwrap} from '../../host/dom/computed-style'
import type {HostWindow} from '../../host/dom/computed-style'
import {classesOf} from '../../host/probes/classes'
import {tryEngine, Replaced} from '../../host/dom/try-engine'
import {call, readUnlessMocked, read} from '../../host/dom/originals'
import {cachedProbe, cacheProbe} from '../../host/node/probe-cache'
import {isCalledByLibrary} from './callers'
import {engineReader} from './engine-styles'
import {exactSnapshot} from './exact-snapshot'
import {lazyStyle} from './lazy-style'
import {pendingStyles, type AddPendingStyle} from './pending-styles'

type Liveness = 'live' | 'snapshot' | 'unknown'

export function speedUpStyles(window: HostWindow): void {
  const original = unwrap(window.getComputedStyle)
  if (!usesHostStyles(window)) return
  const {document} = window
  let liveness: Liveness | undefined
  let addPending: AddPendingStyle
  let calls = 0

  function getComputedStyle(...args: [Element, (string | null)?]): CSSStyleDeclaration {
    const [element, pseudo] = args
    const ordinal = ++calls
    const askHost = () => Reflect.apply(original, window, args)
    const isOurs = !pseudo && tryEngine(() => isElementOf(document, element))
    if (isOurs instanceof Replaced) reportFallback(isOurs.what)
    if (isOurs !== true) return askHost()
    liveness ??= probeLiveness(document, original)
    if (!liveness || liveness === 'unknown') return askHost()
    if (liveness === 'live')
      return lazyStyle((...what) => engineReader(element, false)(...what), askHost)
    // A test may keep a style to compare with a later one, and edit the page in any way between.
    const isWrapped = readUnlessMocked(window, 'getComputedStyle') !== getComputedStyle
    if (!isCalledByLibrary(getComputedStyle, isWrapped)) {
      return exactSnapshot(window, original, element, () => calls === ordinal) ?? askHost()
    }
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
