// Which answers verify mode compares.
import * as api from '../../api'
import {VIEW} from '../../documents/view/view'

let isRepeating = false

/** Runs a query that verify mode itself makes. */
export function unverified<Result>(run: () => Result): Result {
  const wasRepeating = isRepeating
  isRepeating = true
  try {
    return run()
  } finally {
    isRepeating = wasRepeating
  }
}

/** Upstream has no answer under browser semantics, nor for a parsed page, which has no host. */
export const isVerifiable = (node: Node): boolean =>
  !isRepeating && !(VIEW in node) && api.getConfig().semantics !== 'browser'
