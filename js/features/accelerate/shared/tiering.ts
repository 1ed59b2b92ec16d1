// Raises V8's thresholds for optimising a function. Optimised code is discarded with its test file,
// and with the defaults most of it is compiled too late to be worth the cost.
import {isV8OfNode20, areV8FlagsKnown, setFlagsFromString} from './v8-flags'

/** Ten to fifteen times the defaults. Code that is really hot still gets there in milliseconds. */
const THRESHOLDS = isV8OfNode20
  ? '--interrupt-budget=1000000'
  : '--invocation-count-for-maglev=4000 --invocation-count-for-turbofan=30000'

const THRESHOLD_FLAG = /^--(interrupt.budget|invocation.count)/

export function whyTieringIsOff(): string | undefined {
  if (!areV8FlagsKnown) return 'ferret-dom does not know the flags of this JavaScript engine'
  if (process.execArgv.some((it) => THRESHOLD_FLAG.test(it))) return 'you have set a threshold'
  return undefined
}

let isDelayed = false

export function delayOptimising(): void {
  if (isDelayed || whyTieringIsOff()) return
  isDelayed = true
  setFlagsFromString(THRESHOLDS)
}
