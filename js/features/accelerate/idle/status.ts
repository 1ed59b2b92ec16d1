// For `doctor`.
import {loadAddon} from '../../../host/addon/load'
import {realWork} from '../../../host/node/event-loop'
import {NodeTimers} from './node-timers'

/** Why idle time cannot be skipped on this runtime, if it cannot. */
export function whyIdleIsOff(): string | undefined {
  try {
    if (!realWork(loadAddon())) return 'it needs the event loop of Node 20.5 or later'
  } catch {
    return 'the native engine does not load'
  }
  if (NodeTimers.find()) return undefined
  return `ferret-dom cannot reach the timers of Node ${process.versions.node}`
}
