// The engine's answer is upstream's only while all that either of them would use is the host's own.
// Whoever finds a replaced member says so here, which ends the engine's attempt.
import {replacedBuiltin} from '../node/replaced-builtins'

/** Not an `Error`: it never reaches a test, and needs no stack. */
export class Replaced {
  constructor(readonly what: string) {}
}

export const attemptState = {
  /** Whether there is still another way to the answer. */
  canFallBack: false,
  /** Changes whenever the test's code may have run. What was inspected in this turn is as it was. */
  epoch: 1,
  /** Counts the replacements that were met while the guard was off, and so were read through. */
  mocksUsed: 0,
}

/** Ends the attempt, if there is one to end. `what` is a name such as `Element.getAttribute`. */
export function reportReplaced(what: string): void {
  if (attemptState.canFallBack) throw new Replaced(what)
  attemptState.mocksUsed++
}

/** For before the test's own code runs, as a second attempt would run it again. */
export function commitToEngine(): void {
  attemptState.canFallBack = false
}

/** What `run` returns, unless it would meet something that a test has replaced. */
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
