import {SKIP_IDLE_TIME} from '../../idle/constants'
import {atWorkerEnd, isVmPool} from './vitest-state'

/**
 * Does nothing unless the clock was preloaded. A vm pool's context has its own `Date`, which is not
 * shifted.
 */
export function skipIdleTime(): void {
  const start = Reflect.get(process, SKIP_IDLE_TIME) as (() => () => void) | undefined
  if (!start || isVmPool) return
  Reflect.deleteProperty(process, SKIP_IDLE_TIME)
  const report = start()
  atWorkerEnd?.(report)
}
