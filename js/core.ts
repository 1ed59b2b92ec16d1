// The bundle that holds all state. The other bundles, and the counterparts of upstream's `dist/*`
// files, take what they need from here. Only `api` is public.
import {saveOriginals} from './host/originals'
import {watchShadowHosts} from './mirror/silent-edits'
import {watchEarly} from './styles/cssom-watch'
import {journalOf} from './styles/journal'

export * as api from './api'
export * from './api'
export * from './roles/facts'
export {runWithExpensiveErrorDiagnosticsDisabled} from 'upstream-dom/dist/config'
export {loadAddon} from './addon/load'
export {toJson} from './engine/requests'
export {View, type Scope, type Semantics} from './engine/view'
export {provokePanic, scopeOf, VIEW, viewOf} from './engine/view-of'
export {
  addFallbackListener,
  addQueryHook,
  addQuestionListener,
  addStyleHook,
  type QueryCall,
} from './hooks'
export {hostComputedStyle, hostStyleOf} from './host/computed-style'
export {flatLineage, isFilledSlot} from './host/flat-tree'
export {getLabelContent, getLabels, getRealLabels} from './queries/label-text'
export {queryKinds} from './queries/variants'
export {prettyRoles} from './roles/listing'
export {outlineOf, type OutlineElement, type OutlineNode} from './snapshot/outline'
export {printOutline} from './snapshot/print'
export {speedUpStyles} from './styles/quick-style'
export {failWaits} from './wait/wait-for'
export {watchShadowHosts}

saveOriginals(globalThis)
watchShadowHosts(globalThis)
watchEarly(globalThis)
journalOf(globalThis)
