// Compares one query with upstream's.
import * as upstream from 'upstream-dom'
import * as api from '../../api'
import {type QueryCall} from '../../api/queries/hooks'
import {addFallbackListener, addQuestionListener} from '../../documents/view/hooks'
import {hostComputedStyle} from '../../host/dom/computed-style'
import {describeCall, isNode} from '../../host/terminal/describe'
import {
  clearStyleCaches,
  documentOf,
  withProperty,
  watchForEdits,
  withFreshLabels,
} from './host-state'
import {
  agree,
  capture,
  describeResult,
  foundByOneSide,
  unwrap,
  type CallResult,
} from './call-result'
import {Recording} from './recording'
import {reportStale, throwDifference} from './report'
import {reproduce} from './reproduce'
import {isVerifiable, unverified} from './verifiable'

type Query = (container: Node, ...args: unknown[]) => unknown
type Run = (args: unknown[]) => unknown

const defaultElementError = api.getConfig().getElementError

/**
 * Counts the host's answers that may come from its caches, and so be as stale for us as for
 * upstream.
 */
let cachedAnswers = 0
addQuestionListener((question) => {
  const topic = question.kind === 'related' ? question.relation : question.kind
  if (['style', 'pseudoContent', 'matches', 'labels'].includes(topic as string)) cachedAnswers++
})

let fallbacks = 0
addFallbackListener(() => fallbacks++)

const queryOf = (library: object, method: string) =>
  Reflect.get(library, method.replace(/^find/, 'get')) as Query

/** One call, which can be repeated on either side without the test noticing. */
class RepeatableCall {
  readonly #recording = new Recording()

  constructor(readonly call: QueryCall) {}

  /** The run that the test asked for. Returns too whether a matcher edited the page. */
  runFirst(run: Run): [CallResult, boolean] {
    const args = this.#recording.record(this.call.args)
    const runOurs = () => this.#withElementError('recorder', () => capture(() => run(args)))
    if (!this.#recording.hasFunctions) return [runOurs(), false]
    return watchForEdits(this.call.container, runOurs)
  }

  runOurs(container: Node, method = this.call.method): CallResult {
    return this.#repeat(queryOf(api, method), container)
  }

  runUpstream(container: Node, method = this.call.method): CallResult {
    const run = () => this.#repeat(queryOf(upstream, method), container)
    const window = documentOf(container).defaultView
    if (typeof window?.getComputedStyle !== 'function') return run()
    return withProperty(window, 'getComputedStyle', hostComputedStyle(window), run)
  }

  #repeat(query: Query, container: Node): CallResult {
    const args = this.#recording.replay(this.call.args)
    const run = () => capture(() => query(container, ...args))
    const withoutWarnings = () => withProperty(console, 'warn', () => {}, run)
    return unverified(() => this.#withElementError('player', withoutWarnings))
  }

  /** A configured `getElementError` is the test's function too, and may print or count. */
  #withElementError(role: 'recorder' | 'player', run: () => CallResult): CallResult {
    const config = api.getConfig()
    const configured = config.getElementError
    if (configured === defaultElementError) return run()
    const substitute = this.#recording[role](configured as (...args: unknown[]) => unknown)
    return withProperty(config, 'getElementError', substitute as typeof configured, run)
  }
}

const sameAnswer = (ours: CallResult, theirs: CallResult) =>
  agree(ours, theirs, !Reflect.get(api.getConfig(), 'explain'))

function differenceOf({method, args}: QueryCall, ours: CallResult, theirs: CallResult) {
  return {
    call: describeCall(method, args),
    ours: describeResult(ours, theirs),
    upstream: describeResult(theirs, ours),
  }
}

function reproduceQuery(repeatable: RepeatableCall) {
  const {container, method} = repeatable.call
  // The variant that lists all matches shows which elements only one side finds, and builds no
  // costly error.
  const listAll = method.replace(/^.*By(?=[A-Z])/, 'queryAllBy')
  const suspects = foundByOneSide(
    repeatable.runOurs(container, listAll),
    repeatable.runUpstream(container, listAll),
  )
  const probe = suspects.length > 0 ? listAll : method
  return reproduce(
    container,
    suspects,
    (copy) => !sameAnswer(repeatable.runOurs(copy, probe), repeatable.runUpstream(copy, probe)),
  )
}

export function verifyQuery(call: QueryCall, run: Run): unknown {
  const {container} = call
  if (!isNode(container) || !isVerifiable(container)) return run(call.args)
  const repeatable = new RepeatableCall(call)
  const cachedBefore = cachedAnswers
  const fallbacksBefore = fallbacks
  const [ours, pageWasEdited] = repeatable.runFirst(run)
  // Upstream would see another page than we did, or has given the answer itself.
  if (pageWasEdited || fallbacks > fallbacksBefore) return unwrap(ours)
  const theirs = repeatable.runUpstream(container)
  if (sameAnswer(ours, theirs)) return unwrap(ours)

  // A stale cache gives the same answer twice, so an answer that changes between two runs has
  // another cause.
  const askedHost = cachedAnswers > cachedBefore
  const isRepeatable =
    sameAnswer(theirs, repeatable.runUpstream(container)) &&
    (!askedHost || sameAnswer(ours, repeatable.runOurs(container)))
  if (!isRepeatable)
    throwDifference(differenceOf(call, ours, theirs), () => reproduceQuery(repeatable))

  clearStyleCaches(container)
  const [theirsFresh, oursFresh] = withFreshLabels(container, () => [
    repeatable.runUpstream(container),
    // Our query runs again only if it asked the host. Otherwise a second run could hide an edit
    // that the mirror missed.
    askedHost ? repeatable.runOurs(container) : ours,
  ])
  if (!sameAnswer(oursFresh, theirsFresh)) {
    throwDifference(differenceOf(call, oursFresh, theirsFresh), () => reproduceQuery(repeatable))
  }
  reportStale(differenceOf(call, ours, theirs))
  return unwrap(ours)
}
