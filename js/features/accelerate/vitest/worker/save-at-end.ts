import {SAVE_CACHE} from '../constants'
import {atWorkerEnd, isVmPool} from './vitest-state'

/** Vitest kills its workers, so there is no `exit` event to save the cache in. */
export function saveCacheAtEnd(): void {
  const save = Reflect.get(process, SAVE_CACHE) as (() => void) | undefined
  if (!save) return
  // In a vm pool Node has already loaded the DOM environment, and will load nothing else.
  if (isVmPool || !atWorkerEnd) save()
  else atWorkerEnd(save)
}
