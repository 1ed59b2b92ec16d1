// Which answers verify mode compares.
import {hasCounterpart} from '../../api/upstream/fallback'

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

export const isVerifiable = (node: Node): boolean => !isRepeating && hasCounterpart(node)
