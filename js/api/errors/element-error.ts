import {getConfig} from 'upstream-dom/dist/config'
import {commitToEngine} from '../../host/dom/try-engine'
import {read} from '../../host/dom/originals'
import {printDom} from './print-dom'

const NAME = 'TestingLibraryElementError'
const atLoad = getConfig().getElementError
const isUpstreams = String(atLoad).includes('Ignored nodes: comments, ${config.defaultIgnore}')

/** A configured `getElementError` is called just as upstream calls it. */
const isDefault = () => isUpstreams && getConfig().getElementError === atLoad

function withDom(message: string | null, container: Element): string {
  const dom = `Ignored nodes: comments, ${getConfig().defaultIgnore}\n${printDom(container)}`
  return message ? `${message}\n\n${dom}` : dom
}

export function getElementError(message: string | null, container: Element): Error {
  commitToEngine()
  if (!isDefault()) return getConfig().getElementError(message, container)
  return Object.assign(new Error(withDom(message, container)), {name: NAME})
}

/** The error of a failed query. Inside `waitFor` its text is built only if it is read. */
export function queryError(message: string | (() => string), container: Element): Error {
  const text = () => (typeof message === 'function' ? message() : message)
  // Printing any other container throws, and that is then the query's error.
  const type = container && typeof container === 'object' && read(container, 'nodeType')
  const isPrintable = type === 1 || type === 9
  return isPrintable && isDefault() && getConfig()._disableExpensiveErrorDiagnostics
    ? lazyError(() => withDom(text(), container))
    : getElementError(text(), container)
}

const explanations = new WeakMap<Error, () => string>()

/**
 * The error of a failed query, with an explanation in place of the DOM. A configured
 * `getElementError` needs its text at once, so a poll gives it the `brief` one.
 */
export function explainedError(
  explain: () => string,
  brief: () => string,
  container: Element,
): Error {
  const isPoll = getConfig()._disableExpensiveErrorDiagnostics
  let error: Error
  if (!isDefault()) error = getElementError(isPoll ? brief() : explain(), container)
  else error = isPoll ? lazyError(explain) : Object.assign(new Error(explain()), {name: NAME})
  if (error instanceof Object) explanations.set(error, explain)
  return error
}

const lateExplanations = new WeakMap<Error, () => string | undefined>()

/** For an error that is thrown at each poll. `explain` may decline, by giving `undefined`. */
export function explainOnTimeOut(error: Error, explain: () => string | undefined): void {
  lateExplanations.set(error, explain)
}

/** The message of a wait whose last poll threw `error`. */
export function timeOutMessage(error: Error, container: Element): string {
  const late = lateExplanations.get(error)?.()
  if (late) return isDefault() ? late : getElementError(late, container).message
  const explain = explanations.get(error)
  if (explain && isDefault()) return error.message
  return getElementError(explain ? explain() : error.message, container).message
}

/** What building a lazy error's message threw. Upstream's query would have thrown that. */
const crashes = new WeakMap<object, unknown>()

function lazyError(buildMessage: () => string): Error {
  const origin = new Error()
  const error = Object.assign(new Error(), {name: NAME})
  defineLazily(error, 'message', () => {
    try {
      return buildMessage()
    } catch (crash) {
      crashes.set(error, crash)
      // Whoever reads a message, such as the runner, does not expect that to throw.
      return `The query failed, and its message could not be built: ${String(crash)}`
    }
  })
  defineLazily(error, 'stack', () => `${error}${origin.stack?.replace(/^.*/, '')}`)
  return error
}

function defineLazily(error: Error, key: string, build: () => string): void {
  const set = (value: string) => {
    Reflect.defineProperty(error, key, {value, writable: true, configurable: true})
    return value
  }
  // Redefining V8's own `stack` would format it first.
  Reflect.deleteProperty(error, key)
  Object.defineProperty(error, key, {get: () => set(build()), set, configurable: true})
}

/** Builds the text of a lazy error now, while the DOM is still as the query saw it. Returns
 * what upstream's query would have thrown. */
export function finalizeError(error: unknown): unknown {
  if (!(error instanceof Error && error.name === NAME)) return error
  void error.message
  return crashes.get(error) ?? error
}
