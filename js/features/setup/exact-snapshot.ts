// A lazy style that says what the host would have said at the call, whatever has happened since.
import {Detail, readDeclarations} from '../../host/cssom/declarations'
import type {HostWindow} from '../../host/dom/computed-style'
import {read} from '../../host/dom/originals'
import {Replaced, tryEngine} from '../../host/dom/try-engine'
import {isMock} from '../../host/node/mocks'
import {startHoverTracking} from '../../host/probes/hover'
import {engineReader, type Reader} from './engine-styles'
import {lazyStyle} from './lazy-style'
import {rebuiltStyle} from './rebuilt-style'
import {rememberingLayout} from './remembered-layout'
import {saveMembers} from './saved-members'
import {styleInputsOf, type ElementInputs} from './style-inputs'

/** `undefined` if the style depends on more than can be noted, so the host has to answer now. */
export function exactSnapshot(
  window: HostWindow,
  getStyle: Window['getComputedStyle'],
  element: Element,
  isLatestCall: () => boolean,
): CSSStyleDeclaration | undefined {
  if (isMock(getStyle)) return undefined
  const document = read(element, 'ownerDocument')
  const noted = tryEngine(() => {
    const inputs = styleInputsOf(window, element)
    if (!inputs) return undefined
    startHoverTracking(window, document)
    const inline = readDeclarations(read(element as HTMLElement, 'style'), Detail.Boxes)
    return {inputs, inline, withMembers: saveMembers(window, element)}
  })
  if (!noted || noted instanceof Replaced) return undefined

  const isUnchanged = () =>
    tryEngine(
      () => JSON.stringify(styleInputsOf(window, element)) === JSON.stringify(noted.inputs),
    ) === true
  const styleOf = (target: Element) => Reflect.apply(getStyle, window, [target])
  const fromEngine = engineReader(element, true)
  const whileUnchanged: Reader = (...what) => (isUnchanged() ? fromEngine(...what) : undefined)
  return lazyStyle(
    rememberingLayout(whileUnchanged, document, noted.inputs.at(-1) as ElementInputs, noted.inline),
    // A later call may have left the style of another state in the host's cache.
    () =>
      isLatestCall() && isUnchanged()
        ? styleOf(element)
        : noted.withMembers(() => rebuiltStyle(document, noted.inputs, styleOf)),
  )
}
