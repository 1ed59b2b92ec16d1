// The options of `accelerate`, which Jest's and Vitest's share.

export interface AccelerateOptions {
  /** Load each module with less work. `false` turns it off. */
  modules?: boolean
  /** Let the engine answer `getComputedStyle`, as the setup file does. `false` turns it off. */
  styles?: boolean
  /** Jump to the next timer while a test waits for nothing else. `false` turns it off. */
  idle?: boolean
  /** Have V8 optimise only the code that runs most. `false` turns it off. */
  tiering?: boolean
}

export type SpeedUps = Required<AccelerateOptions>

const SPEED_UPS = ['modules', 'styles', 'idle', 'tiering'] as const satisfies (keyof SpeedUps)[]

export const describeArgument = (value: unknown): string =>
  value === null || value === undefined
    ? String(value)
    : Array.isArray(value)
      ? 'an array'
      : `${typeof value === 'object' ? 'an' : 'a'} ${typeof value}`

/** Which speed-ups are on. With `FERRET_DOM=js` none is, but the options are still checked. */
export function readOptions(options: unknown = {}): SpeedUps {
  if (typeof options !== 'object' || options === null || Array.isArray(options)) {
    throw new TypeError(
      `accelerate's options must be an object, and are ${describeArgument(options)}.`,
    )
  }
  for (const [name, value] of Object.entries(options)) {
    if (!SPEED_UPS.some((speedUp) => speedUp === name)) {
      throw new TypeError(
        `accelerate has no option ${JSON.stringify(name)}. Its options are ${SPEED_UPS.join(', ')}.`,
      )
    }
    if (value !== undefined && typeof value !== 'boolean') {
      throw new TypeError(
        `accelerate's option ${name} must be true or false, and is ${describeArgument(value)}.`,
      )
    }
  }
  const isOn = (speedUp: keyof SpeedUps) =>
    process.env.FERRET_DOM !== 'js' && (options as AccelerateOptions)[speedUp] !== false
  return {
    modules: isOn('modules'),
    styles: isOn('styles'),
    idle: isOn('idle'),
    tiering: isOn('tiering'),
  }
}
