import type {waitForOptions} from 'upstream-dom'
import {runWithExpensiveErrorDiagnosticsDisabled} from 'upstream-dom/dist/config'
import {checkContainerType, getDocument, getWindowFromNode} from 'upstream-dom/dist/helpers'
import {finalizeError, timeOutMessage} from '../errors/element-error'
import {jestAdvancesTimers} from '../../host/runner/fake-clock'
import {advanceWhenStalled, currentAdvance, getConfig} from './stalled-clock'

declare const jest: {advanceTimersByTime(milliseconds: number): void}

export interface WaitOptions extends waitForOptions {
  showOriginalStackTrace?: boolean
  stackTraceError?: Error
}

const EVERY_MUTATION = {subtree: true, childList: true, attributes: true, characterData: true}

/**
 * Keyed by number, and not a `Set` or an array: a test may spy on their methods, and upstream's
 * waits call none.
 */
const running: Record<number, {fail(error: unknown): void}> = {}
let started = 0

/** Rejects every running wait, for an error that no retry may swallow. */
export function failWaits(error: unknown): void {
  for (const wait of Object.values(running)) wait.fail(error)
}

export function waitFor<T>(callback: () => T | Promise<T>, options?: WaitOptions): Promise<T> {
  // Made here, so that its stack shows the test's own line.
  const stackTraceError = new Error('STACK_TRACE_MESSAGE')
  return getConfig().asyncWrapper(() => {
    const settings = withDefaults({stackTraceError, ...options})
    if (typeof callback !== 'function') {
      throw new TypeError('Received `callback` arg must be a function')
    }
    return new Promise<T>((resolve, reject) =>
      new Wait(callback, settings, resolve, reject).start(),
    )
  }) as Promise<T>
}

function withDefaults({
  container = getDocument() as unknown as HTMLElement,
  timeout = getConfig().asyncUtilTimeout,
  showOriginalStackTrace = getConfig().showOriginalStackTrace,
  interval = 50,
  mutationObserverOptions = EVERY_MUTATION,
  onTimeout = (error: Error) => {
    return Object.defineProperty(error, 'message', {value: timeOutMessage(error, container)})
  },
  stackTraceError,
}: WaitOptions) {
  const callSite = showOriginalStackTrace ? undefined : stackTraceError
  return {container, timeout, interval, mutationObserverOptions, onTimeout, callSite}
}

/**
 * Waits until our `act` has closed. A test that resumed inside it would leave React's act
 * environment switched off.
 */
function afterAdvance(settle: () => void): void {
  const step = currentAdvance()
  if (step) step.then(settle, settle)
  else settle()
}

class Wait<T> {
  private lastError: unknown
  private isAwaitingCallback = false
  private readonly number = ++started
  private cleanUp = () => {}

  constructor(
    private readonly callback: () => T | Promise<T>,
    private readonly settings: ReturnType<typeof withDefaults>,
    private readonly resolve: (result: T) => void,
    private readonly reject: (error: unknown) => void,
  ) {}

  start(): void {
    running[this.number] = this
    const timer = setTimeout(() => this.timeOut(), this.settings.timeout)
    this.addCleanUp(() => clearTimeout(timer))
    try {
      if (jestAdvancesTimers()) this.driveFakeTimers().catch((error) => this.fail(error))
      else this.watch()
    } catch (error) {
      this.fail(error)
    }
  }

  fail(error: unknown): void {
    this.finish()
    afterAdvance(() => this.reject(error))
  }

  private succeed(result: T): void {
    this.finish()
    afterAdvance(() => this.resolve(result))
  }

  private finish(): void {
    Reflect.deleteProperty(running, this.number)
    const {cleanUp} = this
    this.cleanUp = () => {}
    cleanUp()
  }

  private get isRunning(): boolean {
    return this.number in running
  }

  private addCleanUp(last: () => void): void {
    const earlier = this.cleanUp
    this.cleanUp = () => {
      earlier()
      last()
    }
  }

  private watch(): void {
    const {container, interval, mutationObserverOptions} = this.settings
    checkContainerType(container)
    const check = () => {
      if (jestAdvancesTimers()) this.failOnSwitch('real', 'fake')
      else if (!currentAdvance()) this.check()
    }
    const timer = setInterval(check, interval)
    this.addCleanUp(() => clearInterval(timer))
    const observer = new (getWindowFromNode(container).MutationObserver)(check)
    observer.observe(container, mutationObserverOptions)
    this.addCleanUp(() => observer.disconnect())
    this.check()
    if (this.isRunning) this.followFakeClock()
  }

  private followFakeClock(): void {
    const stop = advanceWhenStalled({
      interval: this.settings.interval,
      timeout: this.settings.timeout,
      prepareTimeOut: () => finalizeError(this.lastError),
      poll: () => this.isRunning && this.check(),
      fail: (error) => this.fail(error),
      failOnRealTimers: () => this.failOnSwitch('fake', 'real'),
    })
    if (stop) this.addCleanUp(stop)
  }

  private async driveFakeTimers(): Promise<void> {
    const {interval, timeout} = this.settings
    const {unstable_advanceTimersWrapper: wrapAdvance} = getConfig()
    this.check()
    for (let elapsed = interval; this.isRunning; elapsed += interval) {
      if (!jestAdvancesTimers()) return this.failOnSwitch('fake', 'real')
      // The timers that come before the time-out may change the DOM that the error has to show.
      if (elapsed >= timeout) finalizeError(this.lastError)
      await wrapAdvance(async () => jest.advanceTimersByTime(interval))
      if (this.isRunning) this.check()
    }
  }

  private check(): void {
    if (this.isAwaitingCallback) return
    try {
      const result = runWithExpensiveErrorDiagnosticsDisabled(this.callback)
      if (typeof (result as Promise<T> | undefined)?.then !== 'function') {
        return this.succeed(result as T)
      }
      this.isAwaitingCallback = true
      ;(result as Promise<T>).then(
        (value) => this.succeed(value),
        (error: unknown) => {
          this.isAwaitingCallback = false
          this.lastError = error
        },
      )
    } catch (error) {
      this.lastError = error
    }
  }

  private timeOut(): void {
    const error = (finalizeError(this.lastError) || new Error('Timed out in waitFor.')) as Error
    if (!this.lastError || error.name === 'TestingLibraryElementError') this.pointAtCallSite(error)
    try {
      const outcome = this.settings.onTimeout(error)
      // COMPAT: an `onTimeout` that returns nothing makes the wait succeed.
      if (outcome) this.fail(outcome)
      else this.succeed(null as T)
    } catch (failure) {
      // Upstream leaves this uncaught, as for a callback that throws a string.
      this.fail(error instanceof Object ? failure : error)
    }
  }

  private failOnSwitch(from: string, to: string): void {
    const error = new Error(
      `Changed from using ${from} timers to ${to} timers while using waitFor. This is not allowed ` +
        "and will result in very strange behavior. Please ensure you're awaiting all async things " +
        `your test is doing before changing to ${to} timers. For more info, please go to ` +
        'https://github.com/testing-library/dom-testing-library/issues/830',
    )
    this.fail(this.pointAtCallSite(error))
  }

  private pointAtCallSite(error: Error): Error {
    const {callSite} = this.settings
    if (callSite) error.stack = callSite.stack?.replace(callSite.message, () => error.message)
    return error
  }
}
