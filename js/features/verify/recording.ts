// Lets both sides use a test's functions while each is called once: the first side's calls are
// recorded, and the second is given the recorded results.
import {isOptions} from '../../host/terminal/describe'
import {capture, unwrap, type CallResult} from './call-result'

type Callback = (...args: unknown[]) => unknown

/** The results of one function's calls, by second argument (an element) and first (a text). */
type Calls = Map<unknown, Map<unknown, CallResult[]>>

function entry<Key, Value>(map: Map<Key, Value>, key: Key, create: () => Value): Value {
  if (!map.has(key)) map.set(key, create())
  return map.get(key) as Value
}

/** Keeps the original's `toString`, since error messages print the matcher. */
const substitute = (original: Callback, call: Callback): Callback =>
  Object.assign(call, {toString: () => String(original)})

const isRegExp = (value: unknown): value is RegExp =>
  Object.prototype.toString.call(value) === '[object RegExp]'

/** Applies `replace` to the matcher, the options' values and those of `{value: {text}}`. */
function mapMatchers(value: unknown, replace: (matcher: unknown) => unknown, depth = 0): unknown {
  if (!isOptions(value) || depth > 1) return replace(value)
  const changed = Object.entries(value)
    .map(([key, item]) => [key, mapMatchers(item, replace, depth + 1)] as const)
    .filter(([key, item]) => item !== value[key])
  if (changed.length === 0) return value
  return Object.assign(Object.create(value) as object, value, Object.fromEntries(changed))
}

export class Recording {
  readonly #calls = new Map<Callback, Calls>()
  readonly #lastIndexes = new Map<RegExp, number>()

  #results(original: Callback, [text, element]: unknown[]): CallResult[] {
    const calls = entry(this.#calls, original, (): Calls => new Map())
    return entry(
      entry(calls, element, () => new Map<unknown, CallResult[]>()),
      text,
      () => [],
    )
  }

  /** Wraps `original`, and records each result. */
  recorder(original: Callback): Callback {
    entry(this.#calls, original, (): Calls => new Map())
    return substitute(original, (...args) => {
      const result = capture(() => original(...args))
      this.#results(original, args).push(result)
      return unwrap(result)
    })
  }

  /** Replays the recorded results in order, and calls `original` only for new arguments. */
  player(original: Callback): Callback {
    const played = new Map<CallResult[], number>()
    return substitute(original, (...args) => {
      const results = this.#results(original, args)
      if (results.length === 0) results.push(capture(() => original(...args)))
      const position = played.get(results) ?? 0
      played.set(results, position + 1)
      return unwrap(results[Math.min(position, results.length - 1)] as CallResult)
    })
  }

  get hasFunctions(): boolean {
    return this.#calls.size > 0
  }

  /** The arguments for the side that runs first. */
  record(args: readonly unknown[]): unknown[] {
    return args.map((arg) =>
      mapMatchers(arg, (matcher) => {
        if (isRegExp(matcher)) this.#lastIndexes.set(matcher, matcher.lastIndex)
        return matcher instanceof Function ? this.recorder(matcher as Callback) : matcher
      }),
    )
  }

  /** The arguments for a later run. A global or sticky pattern starts where it did in the first. */
  replay(args: readonly unknown[]): unknown[] {
    return args.map((arg) =>
      mapMatchers(arg, (matcher) => {
        if (matcher instanceof Function) return this.player(matcher as Callback)
        if (!isRegExp(matcher) || !(matcher.global || matcher.sticky)) return matcher
        const copy = new (matcher.constructor as RegExpConstructor)(matcher)
        return Object.assign(copy, {lastIndex: this.#lastIndexes.get(matcher) ?? 0})
      }),
    )
  }
}
