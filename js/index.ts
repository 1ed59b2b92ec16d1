// The entry in Node: chooses who answers. Each side is required only once it is chosen.
import {ADDITIONS} from './addon/additions'
import {requestedMode} from './addon/mode'
import {warnOfFallback} from './addon/warn'

type Exports = Record<string, unknown>

const core = () => require('./core') as typeof import('./core')

function choose(): Exports {
  const mode = requestedMode()
  if (mode === 'js') return upstreamExports()
  try {
    core().loadAddon()
  } catch (error) {
    if (mode) throw error
    warnOfFallback(error as Error)
    return upstreamExports()
  }
  if (mode === 'verify') require('./verify').install()
  if (process.env.FERRET_DOM_STATS === '1') require('./stats').install()
  return {...core().api, engine: () => 'native'}
}

function upstreamExports(): Exports {
  const additions = ADDITIONS.map((name) => [
    name,
    (...args: unknown[]) => {
      const {api, loadAddon} = core()
      try {
        loadAddon()
      } catch (cause) {
        throw new Error(`${name} needs the native engine. ${(cause as Error).message}`, {cause})
      }
      return Reflect.apply(Reflect.get(api, name), undefined, args)
    },
  ])
  return {...require('upstream-dom'), ...Object.fromEntries(additions), engine: () => 'js'}
}

module.exports = Object.defineProperty(choose(), '__esModule', {value: true})
