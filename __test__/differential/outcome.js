// Runs one call and notes all that a test could observe of it.
const {isDeepStrictEqual, stripVTControlCharacters} = require('node:util')

/** Errors that upstream raises on purpose. Any other is a crash, upstream's or the host's. */
const DELIBERATE =
  /is not supported on role|cannot have "level"|^It looks like|^trim and collapse|^Expected (container|an element)/

const isNode = (value) => typeof value?.nodeType === 'number'
const isPlainObject = (value) => Boolean(value) && Object.getPrototypeOf(value) === Object.prototype

/** Copies an argument, so that each side has its own `lastIndex` and its functions are watched. */
function withSpies(value, calls, label) {
  if (value instanceof RegExp) return new RegExp(value)
  if (isPlainObject(value)) {
    const entries = Object.entries(value).map(([key, item]) => [key, withSpies(item, calls, key)])
    return Object.fromEntries(entries)
  }
  if (typeof value !== 'function') return value
  const spy = (...args) => {
    // How often a normalizer runs is no part of the answer, and a wait's error is compared as such.
    if (label !== 'normalizer' && label !== 'onTimeout') calls.push([label, ...args])
    return value(...args)
  }
  return Object.assign(spy, {toString: () => value.source ?? String(value)})
}

function capturingConsole(printed, run) {
  const {log, warn} = console
  console.log = console.warn = (...args) => void printed.push(args.join(' '))
  try {
    return run()
  } finally {
    Object.assign(console, {log, warn})
  }
}

const thrown = (error) => ({error: `${error.name}: ${error.message}`, cause: error})

/** Returns `{value}` or `{error}`, with the matchers' `calls` and what was `printed`. */
function observe(fn, [container, ...args]) {
  const calls = []
  const printed = []
  const ownArgs = args.map((arg) => withSpies(arg, calls, 'matcher'))
  try {
    const value = capturingConsole(printed, () => {
      const result = fn(container, ...ownArgs)
      return result?.queryMethod ? {...result, toString: result.toString()} : result
    })
    return {value, calls, printed}
  } catch (error) {
    return {...thrown(error), calls, printed}
  }
}

/** Waits for the promise in the outcome of a `findBy`. */
async function settled({value, ...rest}) {
  try {
    return {...rest, value: await value}
  } catch (error) {
    return {...rest, ...thrown(error)}
  }
}

/** Plain data in which a node is its label and the order of keys counts. */
function plain(value, label) {
  if (isNode(value)) return label(value)
  if (Array.isArray(value)) return Array.from(value, (item) => plain(item, label))
  if (isPlainObject(value)) return Object.entries(value).map((entry) => plain(entry, label))
  return value instanceof RegExp ? String(value) : value
}

const crashed = ({cause}) =>
  cause !== undefined &&
  cause.name !== 'TestingLibraryElementError' &&
  !DELIBERATE.test(cause.message)

/**
 * Upstream then has no answer to compare with. Past its crash on a quote in an id, the host may
 * still refuse the selector that the call itself passed.
 */
function onlyUpstreamCrashed(ours, upstream) {
  if (!crashed(upstream)) return false
  const [isOurId, isItsId] = [ours, upstream].map(({error}) =>
    /'\[id="[^']*' is not a valid/.test(error),
  )
  return !crashed(ours) || (isItsId && !isOurId && / is not a valid selector/.test(ours.error))
}

function isEmpty({value}) {
  if (Array.isArray(value)) return value.length === 0
  return value === null || value === undefined
}

/** The first aspect in which two outcomes differ, as `{aspect, ours, upstream}`. */
function firstDifference(ours, upstream, label) {
  const answer = (outcome) => outcome.error ?? plain(outcome.value, label)
  const aspects = {
    answer,
    'matcher calls': (outcome) => plain(outcome.calls, label),
    'console output': (outcome) => outcome.printed.join('\n'),
  }
  for (const [aspect, read] of Object.entries(aspects)) {
    const pair = {ours: read(ours), upstream: read(upstream)}
    if (!isDeepStrictEqual(pair.ours, pair.upstream)) return {aspect, ...pair}
  }
  return undefined
}

/** Both sides of a difference; of two long texts, the lines around the first that differs. */
function describeDifference({aspect, ours, upstream}) {
  const sides = [ours, upstream]
  let shown = sides.map((side) =>
    stripVTControlCharacters(JSON.stringify(side) ?? 'undefined')
      .replaceAll('\\u001b', '')
      .slice(0, 900),
  )
  if (sides.every((side) => typeof side === 'string')) {
    const lines = sides.map((side) => side.split('\n'))
    const first = lines[0].findIndex((line, index) => line !== lines[1][index])
    const from = Math.max((first < 0 ? lines[0].length : first) - 2, 0)
    shown = lines.map((side) =>
      JSON.stringify(stripVTControlCharacters(side.slice(from, from + 8).join('\n'))),
    )
  }
  return `Different ${aspect}:\n  ours:     ${shown[0]}\n  upstream: ${shown[1]}`
}

/** Describes the difference between two outcomes, if there is one. */
function compare(ours, upstream, label) {
  // When both sides crash alike, their matcher calls and output up to then are not compared.
  if (crashed(upstream) && ours.error === upstream.error) return undefined
  const difference = firstDifference(ours, upstream, label)
  const stack = crashed(ours) ? `\n${ours.cause.stack?.split('\n').slice(0, 8).join('\n')}` : ''
  return difference && describeDifference(difference) + stack
}

/** The outcome with a label in place of each node, for comparing with one from another window. */
const withLabels = (outcome, label) => ({
  ...outcome,
  value: plain(outcome.value, label),
  calls: plain(outcome.calls, label),
})

module.exports = {
  compare,
  crashed,
  onlyUpstreamCrashed,
  firstDifference,
  withLabels,
  isEmpty,
  isNode,
  observe,
  settled,
}
