// `ferret-dom/polyfills`. It does nothing without a DOM.
import {installPolyfills} from '../features/polyfills'

function installBesideEngine(core: typeof import('./core')): void {
  // The wrapper of `/setup` asks the engine, which asks the polyfills, so it has to stay outermost.
  const hostStyles = core.unwrap(window.getComputedStyle)
  const wasSpedUp = hostStyles !== window.getComputedStyle
  if (wasSpedUp) window.getComputedStyle = hostStyles
  installPolyfills(window, core.usesHostStyles(window))
  if (wasSpedUp) core.speedUpStyles(window)
  core.trackPlatformState(window)
}

if (typeof window !== 'undefined' && 'HTMLDialogElement' in window) {
  const {engine} = require('./index') as {engine(): string}
  if (engine() === 'native') installBesideEngine(require('./core'))
  else installPolyfills(window, false)
}

export {}
