import {envVariable} from '../node/process'

const MODES = ['native', 'js', 'verify'] as const

/** What `FERRET_DOM` asks for. Unset or empty means native if it loads, and else upstream. */
export function requestedMode(): (typeof MODES)[number] | undefined {
  const value = envVariable('FERRET_DOM')
  if (!value) return undefined
  const mode = MODES.find((known) => known === value)
  if (mode) return mode
  throw new Error(`FERRET_DOM is ${JSON.stringify(value)}. Use native, js or verify, or unset it.`)
}
