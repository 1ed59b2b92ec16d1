// The entry in Node: chooses who answers. Each side is required only once it is chosen.
import {ADDITIONS} from '../api/additions'
import {requestedMode} from '../host/addon/mode'
import {warnOfFallback} from '../host/addon/warn-of-fallback'
import {envVariable} from '../host/node/process'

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
  if (envVariable('FERRET_DOM_STATS') === '1') require('./stats').install()
  return {...core().api, engine: () => 'native'}
}

/** For what upstream lacks, which loads the addon only when it is called. */
function nativeApi(caller: string) {
  const {api, loadAddon} = core()
  try {
    loadAddon()
  } catch (cause) {
    throw new Error(`${caller} needs the native engine. ${(cause as Error).message}`, {cause})
  }
  return api
}

function upstreamExports(): Exports {
  const upstream = require('upstream-dom') as typeof import('upstream-dom')
  const additions = ADDITIONS.map((name) => [name, (node: Element) => nativeApi(name)[name](node)])
  const logTree = (root?: Node) => nativeApi('screen.logTree').screen.logTree(root)
  const configure: typeof upstream.configure = (change) => {
    const before = upstream.getConfig().semantics
    upstream.configure(change)
    if (before !== 'browser' && upstream.getConfig().semantics === 'browser') {
      console.warn("semantics: 'browser' needs the native engine. Queries give upstream's answers.")
    }
  }
  return {
    ...upstream,
    configure,
    ...Object.fromEntries(additions),
    screen: {...upstream.screen, logTree},
    engine: () => 'js',
  }
}

module.exports = Object.defineProperty(choose(), '__esModule', {value: true})
