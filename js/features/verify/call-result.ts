// What one side answered, and whether two sides agree.
import {nodeModule} from '../../host/node/process'
import {describeValue, printable} from '../../host/terminal/describe'

const {stripVTControlCharacters} = nodeModule('util')

export type Outcome = {threw: false; value: unknown} | {threw: true; error: unknown}

/** Errors that upstream raises on purpose. Any other is a crash, upstream's or the host's. */
const DELIBERATE =
  /is not supported on role|cannot have "level"|^It looks like|^trim and collapse|^Expected container/
const MAX_LISTED = 10

export function capture(run: () => unknown): Outcome {
  try {
    return {threw: false, value: run()}
  } catch (error) {
    return {threw: true, error}
  }
}

export function unwrap(outcome: Outcome): unknown {
  if (outcome.threw) throw outcome.error
  return outcome.value
}

const nameOf = (error: unknown) => (error as Error | undefined)?.name
const messageOf = (error: unknown) => String((error as Error | undefined)?.message ?? error)

export function elementsOf(outcome: Outcome): Element[] {
  return outcome.threw || !outcome.value ? [] : ([outcome.value].flat() as Element[])
}

function crashed(outcome: Outcome): boolean {
  if (!outcome.threw) return false
  const name = nameOf(outcome.error) ?? ''
  const isBuiltIn = /^(Type|Range|Syntax|Reference)Error$/.test(name)
  return isBuiltIn && !DELIBERATE.test(messageOf(outcome.error))
}

/** A poll of `findBy` is compared with `getBy`, whose suggestions name their own variant. */
const withoutVariant = (message: string) =>
  message.replace(/^(A better query is available, try this:\n)(?:get|find)/, '$1')

export function agree(ours: Outcome, upstream: Outcome, compareMessages: boolean): boolean {
  // Where upstream crashes it has no answer to hold us to.
  if (crashed(upstream) && !crashed(ours)) return true
  if (ours.threw && upstream.threw) {
    if (nameOf(ours.error) !== nameOf(upstream.error)) return false
    if (!compareMessages) return true
    return withoutVariant(messageOf(ours.error)) === withoutVariant(messageOf(upstream.error))
  }
  if (ours.threw || upstream.threw) return false
  const [found, expected] = [elementsOf(ours), elementsOf(upstream)]
  return found.length === expected.length && found.every((element, i) => element === expected[i])
}

/** The elements that only one side found. */
export function disputed(ours: Outcome, upstream: Outcome): Element[] {
  const [found, expected] = [new Set(elementsOf(ours)), new Set(elementsOf(upstream))]
  return [...found, ...expected].filter((element) => found.has(element) !== expected.has(element))
}

function errorLines(outcome: Outcome): string[] {
  if (!outcome.threw) return []
  const text = `${nameOf(outcome.error)}: ${messageOf(outcome.error)}`
  return printable(stripVTControlCharacters(text)).split('\n')
}

/** One side's answer. Of an error, the first line and those where it departs from the other's. */
export function describeOutcome(outcome: Outcome, other: Outcome): string {
  if (outcome.threw) {
    const [lines, otherLines] = [errorLines(outcome), errorLines(other)]
    const departure = lines.findIndex((line, index) => line !== otherLines[index])
    const from = Math.max(departure - 2, 1)
    const rest = departure > 0 ? [...(from > 1 ? ['…'] : []), ...lines.slice(from, from + 8)] : []
    return [`threw ${lines[0]}`, ...rest].join('\n')
  }
  const elements = elementsOf(outcome)
  const listed = elements.slice(0, MAX_LISTED).map((element) => describeValue(element))
  const count = elements.length === 1 ? '1 element' : `${elements.length || 'no'} elements`
  return [`found ${count}`, ...listed, ...(elements.length > MAX_LISTED ? ['…'] : [])].join('\n')
}
