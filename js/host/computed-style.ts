// Tells the host's `getComputedStyle` from one that a test has put in its place.

export type HostWindow = Window & typeof globalThis
type GetComputedStyle = Window['getComputedStyle']

interface Spy {
  getMockImplementation(): GetComputedStyle | undefined
  getMockName?(): string
}

/** On our own wrapper: the function that it wraps. Another copy of this module may have set it. */
export const WRAPPED = Symbol.for('ferret-dom.getComputedStyle')

const verdicts = new WeakMap<object, boolean>()

export const unwrap = (getStyle: GetComputedStyle): GetComputedStyle =>
  (getStyle as {[WRAPPED]?: GetComputedStyle} | undefined)?.[WRAPPED] ?? getStyle

/** The window's `getComputedStyle`, without the wrapper of `ferret-dom/setup`. */
export function hostComputedStyle(window: Window): GetComputedStyle {
  return unwrap(window.getComputedStyle).bind(window)
}

/** Whether the function gives the host's own answers, as it is or through a plain wrapper. */
export function isGenuine(wrapper: GetComputedStyle): boolean {
  const getStyle = unwrap(wrapper)
  if (typeof getStyle !== 'function') return false
  if ('getMockImplementation' in getStyle) {
    const spy = getStyle as unknown as Spy
    const implementation = spy.getMockImplementation()
    // Vitest's spies have no implementation while they pass calls on, and keep the method's name.
    return implementation ? isGenuine(implementation) : spy.getMockName?.() === 'getComputedStyle'
  }
  let verdict = verdicts.get(getStyle)
  if (verdict === undefined) {
    const source = Function.prototype.toString.call(getStyle)
    verdict =
      /^(bound )+getComputedStyle$/.test(getStyle.name) ||
      /= Element\.convert\((window, |this, )?elt\)/.test(source) ||
      onlyPassesOn(source)
    verdicts.set(getStyle, verdict)
  }
  return verdict
}

/**
 * No call can show that a function treats every element alike, so this goes by its source: it has
 * no branch, and ends by returning what the saved function gives for its own arguments.
 */
function onlyPassesOn(source: string): boolean {
  const call =
    /(?:return|=>)\s*([\w$.]+?)(?:\.call|\.apply)?\([\w$,\s]*(?:\.\.\.[\w$]+)?\);?\s*\}?$/
  const callee = call.exec(source)?.[1] ?? ''
  return (
    /computedstyle|gcs|orig|real|native|actual|host/i.test(callee) &&
    !/mock|fake|stub/i.test(callee) &&
    !/\b(if|switch|try|for|while)\b|[?&|]|return[^]*return|\.(style|setAttribute)\b/.test(source)
  )
}
