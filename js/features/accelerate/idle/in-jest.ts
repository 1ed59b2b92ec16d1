// Skips idle time in Jest's test files, while jest-circus says that a test or a hook is running.
import {returnToRealTime, shiftHostPerformance, shiftBuiltinClocks, type Realm} from './clock'
import {shiftPerformance, shiftProcess} from './clock'
import {optsOut} from './opt-out'
import {reportSkipped} from './report'
import {IdleSkipper} from './skipper'
import {watchV8Tasks} from './unlisted-work'

interface FakeTimers {
  _fakeTimers?: {timers?: object}
  _fakingTime?: boolean
}

export interface JestEnvironment {
  global: object
  fakeTimersModern?: FakeTimers | null
  handleTestEvent?(event: {name: string}, state: unknown): unknown
}

const RUNNING_DELTA_BY_EVENT: Record<string, number> = {
  hook_start: 1,
  hook_success: -1,
  hook_failure: -1,
  test_fn_start: 1,
  test_fn_success: -1,
  test_fn_failure: -1,
}

let running = 0
let skipper: IdleSkipper | null | undefined

function startSkipper(): IdleSkipper | null {
  const started = IdleSkipper.start(() => running > 0)
  if (!started) return null
  // The host is loaded outside the test's context, and reads these clocks.
  shiftBuiltinClocks(globalThis)
  shiftProcess(process)
  shiftPerformance()
  watchV8Tasks(globalThis)
  return started
}

/**
 * Call before any of the file's code runs. Returns a function that stops skipping, and is safe to
 * call twice.
 */
export function skipIdleTimeInJest(
  environment: JestEnvironment,
  config: object,
  testPath: string,
): (() => void) | undefined {
  if (optsOut(testPath) || !canRecreateFakeTimers(environment, config)) return undefined
  if (skipper === undefined) skipper = startSkipper()
  if (!skipper) return undefined
  const realm = environment.global as Realm
  shiftBuiltinClocks(realm)
  shiftProcess(realm.process)
  shiftHostPerformance(realm)
  watchV8Tasks(realm)
  recreateFakeTimers(environment, config)
  skipper.ignoreEarlierWork()

  const {handleTestEvent} = environment
  environment.handleTestEvent = (event, state) => {
    running += RUNNING_DELTA_BY_EVENT[event.name] ?? 0
    // Jest has yet to time the file, and should report the time that it really took.
    if (event.name === 'run_finish') end()
    return handleTestEvent?.call(environment, event, state)
  }
  function end(): void {
    running = 0
    returnToRealTime()
    if (skipper) reportSkipped(testPath, skipper.takeSkipped())
  }
  return end
}

function newFakeTimers({global, fakeTimersModern}: JestEnvironment, config: object): FakeTimers {
  const Class = fakeTimersModern?.constructor as new (options: object) => FakeTimers
  return new Class({global, config})
}

/**
 * False if the environment has already turned fake timers on, or has since added a global that they
 * would fake.
 */
function canRecreateFakeTimers(environment: JestEnvironment, config: object): boolean {
  const {fakeTimersModern: present} = environment
  if (!present) return true
  const namesOf = ({_fakeTimers}: FakeTimers) => Object.keys(_fakeTimers?.timers ?? {}).join()
  if (!namesOf(present) || present._fakingTime) return false
  return namesOf(present) === namesOf(newFakeTimers(environment, config))
}

/**
 * Fake timers save `Date` when they are created, and make it each faked date's `constructor`. It
 * has to be our shifted `Date`.
 */
function recreateFakeTimers(environment: JestEnvironment, config: object): void {
  const {fakeTimersModern: present} = environment
  if (present) present._fakeTimers = newFakeTimers(environment, config)._fakeTimers
}
