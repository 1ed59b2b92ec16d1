// The bundle that holds all state. The build links another bundle's import of a module that is
// exported here with `*` to this bundle, so that the module exists once. Only `api` is public.
import {setExplanations} from '../api/errors/explained'
import {wrapCssom} from '../host/cssom/watcher'
import {saveOriginals} from '../host/dom/originals'
import {watchShadowHosts} from '../host/dom/silent-edits'
import {trackPlatformState} from '../host/platform/track'

export * as api from '../api'
export * from '../api'
export * from '../api/messages/hidden'
export * from '../api/messages/print'
export * from '../api/queries/hooks'
export * from '../api/queries/label-text'
export * from '../api/queries/matching'
export * from '../api/queries/variants'
export * from '../api/queries/within'
export * from '../api/roles/facts'
export * from '../api/roles/listing'
export * from '../api/snapshot/outline'
export * from '../api/snapshot/print'
export * from '../api/upstream/fallback'
export * from '../api/waits/wait-for'
export * from '../documents/view-of'
export * from '../documents/view/hooks'
export * from '../documents/view/view'
export * from '../host/dom/computed-style'
export * from '../host/platform/read'
export * from '../host/platform/track'
export * from '../protocol/client'
export {deferral} from '../documents/live/deferral'
export {speedUpStyles} from '../features/setup/computed-style'
export {loadAddon} from '../host/addon/load'
export {runWithExpensiveErrorDiagnosticsDisabled} from 'upstream-dom/dist/config'
export {watchShadowHosts}

setExplanations((failure) => (require('./explain') as typeof import('./explain')).explain(failure))
saveOriginals(globalThis)
watchShadowHosts(globalThis)
trackPlatformState(globalThis)
wrapCssom(globalThis)
