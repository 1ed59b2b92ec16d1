// Tells the host's `getComputedStyle` from one that a test has put in its place.
import {reportReplaced} from './try-engine'
import {isMock} from '../node/mocks'
import {readUnlessMocked} from './originals'
import {nodeModule} from '../node/process'

export type HostWindow = Window & typeof globalThis
type GetComputedStyle = Window['getComputedStyle']

interface Spy {
  getMockImplementation?(): GetComputedStyle | undefined
}

/** On our own wrapper, which another copy of this module may have made. */
const WRAPPING = Symbol.for('ferret-dom.getComputedStyle')

interface Wrapping {
  /** Some spies copy the properties of the function that they replace, and are not this one. */
  wrapper: GetComputedStyle
  original: GetComputedStyle
}

/** Stack frames of the hosts, of the runners' spies and of Node. */
const NEUTRAL_FRAME =
  /node_modules[\\/](jsdom\w*|happy-dom|jest-mock|@vitest|tinyspy)[\\/]|\((<anonymous>|node:.*)\)$/

const verdicts = new WeakMap<object, boolean>()

export function markAsWrapper(wrapper: GetComputedStyle, original: GetComputedStyle): void {
  Object.defineProperty(wrapper, WRAPPING, {value: {wrapper, original}})
}

export function unwrap(getStyle: GetComputedStyle): GetComputedStyle {
  const wrapping = (getStyle as {[WRAPPING]?: Wrapping} | undefined)?.[WRAPPING]
  return wrapping && wrapping.wrapper === getStyle ? wrapping.original : getStyle
}

/** The window's `getComputedStyle`, without the wrapper of `ferret-dom/setup`. */
export function hostComputedStyle(window: Window): GetComputedStyle {
  return unwrap(window.getComputedStyle).bind(window)
}

/** A mock counts its calls, and may answer each in another way, so it has to get upstream's. */
export function checkComputedStyle(window: Window): void {
  const getStyle = readUnlessMocked(window, 'getComputedStyle')
  if (!getStyle || isMock(unwrap(getStyle))) reportReplaced('window.getComputedStyle')
}

/** Whether the window's function gives the host's own answers, as it is or through a plain wrapper. */
export function usesHostStyles(window: Window): boolean {
  const getStyle = unwrap(window.getComputedStyle)
  if (typeof getStyle !== 'function') return false
  const implementation = unwrap((getStyle as Spy).getMockImplementation?.() ?? getStyle)
  let verdict = verdicts.get(implementation)
  if (verdict === undefined) {
    verdict = judge(implementation, () => Reflect.apply(implementation, window, [undefined]))
    verdicts.set(implementation, verdict)
  }
  return verdict
}

function judge(getStyle: GetComputedStyle, callWrongly: () => unknown): boolean {
  if (nodeModule('util').types.isProxy(getStyle)) return false
  const source = Function.prototype.toString.call(getStyle)
  if (/^(bound )+getComputedStyle$/.test(getStyle.name)) return true
  if (/= Element\.convert\((window, |this, )?elt\)/.test(source)) return true
  // A bound function hides its source, and a spy with no implementation has none that matters.
  const isOpaque = source.includes('[native code]') || 'getMockImplementation' in getStyle
  if (!isOpaque && !onlyPassesOn(source)) return false
  const isJestSpy = source.includes('return original.apply(this, arguments)')
  return foreignFramesOnWayToHost(callWrongly) <= (isOpaque || isJestSpy ? 0 : 1)
}

/**
 * No call can show that a function treats every element alike, so this goes by its source: it has
 * no branch, and ends by returning what another function gives for its own arguments.
 */
function onlyPassesOn(source: string): boolean {
  return (
    /(?:return|=>)\s*[\w$.]+\([\w$,\s]*(?:\.\.\.[\w$]+)?\);?\s*\}?$/.test(source) &&
    !/\b(if|switch|try|for|while)\b|[?&|]|return[^]*return|\.(style|setAttribute)\b/.test(source)
  )
}

/**
 * A wrapper may pass its calls on to a mock. Every host refuses a call with no element, and the
 * stack of that error shows whose code lay between.
 */
function foreignFramesOnWayToHost(callWrongly: () => unknown): number {
  try {
    callWrongly()
  } catch (error) {
    const frames = String((error as Error | undefined)?.stack).match(/^\s+at .*/gm) ?? []
    const end = frames.findIndex((frame) => frame.includes(foreignFramesOnWayToHost.name))
    const isForeign = (frame: string) => !NEUTRAL_FRAME.test(frame) && !frame.includes(__filename)
    if (end > 0 && !isForeign(frames[0] as string))
      return frames.slice(0, end).filter(isForeign).length
  }
  return Infinity
}
