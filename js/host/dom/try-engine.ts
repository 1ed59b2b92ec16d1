// The engine agrees with upstream only while no DOM member or builtin that either uses is mocked.
// Code that finds a replaced one reports it here, which aborts `tryEngine`.
import {replacedBuiltin} from '../node/replaced-builtins'

/** Not an `Error`: it never reaches a test, and needs no stack. */
export class Replaced {
  constructor(readonly what: string) {}
}

export const attemptState = {
  /** Whether the call can still be handed to upstream or to the host. */
  canFallBack: false,
  /** Changes whenever the test's code may have run. A check for mocks is valid for one epoch. */
  epoch: 1,
  /**
   * Counts the mocks that were found when falling back was no longer possible, and so were called.
   */
  mocksUsed: 0,
}

/**
 * Aborts `tryEngine`, if it can still fall back. `what` is a name such as `Element.getAttribute`.
 */
export function reportReplaced(what: string): void {
  if (attemptState.canFallBack) throw new Replaced(what)
  attemptState.mocksUsed++
}

/**
 * Rules out falling back. Call it before running a test's callback, which a fallback would run
 * again.
 */
export function commitToEngine(): void {
  attemptState.canFallBack = false
}

/**
 * Returns the result of `run`, or `Replaced` if it would use something that a test has replaced.
 */
export function tryEngine<T>(run: () => T): T | Replaced {
  const builtin = replacedBuiltin()
  if (builtin) return new Replaced(builtin)
  const couldFallBack = attemptState.canFallBack
  if (!couldFallBack) attemptState.epoch++
  attemptState.canFallBack = true
  try {
    return run()
  } catch (error) {
    if (error instanceof Replaced) return error
    throw error
  } finally {
    attemptState.canFallBack &&= couldFallBack
  }
}
