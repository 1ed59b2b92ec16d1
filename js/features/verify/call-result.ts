// What a call returned or threw, and whether ours agrees with upstream's.
import {nodeModule} from '../../host/node/process'
import {describeValue, printable} from '../../host/terminal/describe'

const {stripVTControlCharacters} = nodeModule('util')

export type CallResult = {threw: false; value: unknown} | {threw: true; error: unknown}

/** Errors that upstream raises on purpose. Any other is a crash, upstream's or the host's. */
const INTENDED_ERROR =
  /is not supported on role|cannot have "level"|^It looks like|^trim and collapse|^Expected container/
const MAX_LISTED = 10

export function capture(run: () => unknown): CallResult {
  try {
    return {threw: false, value: run()}
  } catch (error) {
    return {threw: true, error}
  }
}

export function unwrap(result: CallResult): unknown {
  if (result.threw) throw result.error
  return result.value
}

const nameOf = (error: unknown) => (error as Error | undefined)?.name
const messageOf = (error: unknown) => String((error as Error | undefined)?.message ?? error)

export function elementsOf(result: CallResult): Element[] {
  return result.threw || !result.value ? [] : ([result.value].flat() as Element[])
}

function crashed(result: CallResult): boolean {
  if (!result.threw) return false
  const name = nameOf(result.error) ?? ''
  const isBuiltIn = /^(Type|Range|Syntax|Reference)Error$/.test(name)
  return isBuiltIn && !INTENDED_ERROR.test(messageOf(result.error))
}

/** A poll of `findBy` is compared with `getBy`, whose suggestions name their own variant. */
const withoutVariant = (message: string) =>
  message.replace(/^(A better query is available, try this:\n)(?:get|find)/, '$1')

export function agree(ours: CallResult, upstream: CallResult, compareMessages: boolean): boolean {
  // Where upstream crashes, there is no answer to compare with.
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
export function foundByOneSide(ours: CallResult, upstream: CallResult): Element[] {
  const [found, expected] = [new Set(elementsOf(ours)), new Set(elementsOf(upstream))]
  return [...found, ...expected].filter((element) => found.has(element) !== expected.has(element))
}

function errorLines(result: CallResult): string[] {
  if (!result.threw) return []
  const text = `${nameOf(result.error)}: ${messageOf(result.error)}`
  return printable(stripVTControlCharacters(text)).split('\n')
}

/**
 * Describes one side's result. For an error: its first line, and the lines where it starts to
 * differ from the other side's.
 */
export function describeResult(result: CallResult, other: CallResult): string {
  if (result.threw) {
    const [lines, otherLines] = [errorLines(result), errorLines(other)]
    const firstDifference = lines.findIndex((line, index) => line !== otherLines[index])
    const from = Math.max(firstDifference - 2, 1)
    const rest =
      firstDifference > 0 ? [...(from > 1 ? ['…'] : []), ...lines.slice(from, from + 8)] : []
    return [`threw ${lines[0]}`, ...rest].join('\n')
  }
  const elements = elementsOf(result)
  const listed = elements.slice(0, MAX_LISTED).map((element) => describeValue(element))
  const count = elements.length === 1 ? '1 element' : `${elements.length || 'no'} elements`
  return [`found ${count}`, ...listed, ...(elements.length > MAX_LISTED ? ['…'] : [])].join('\n')
}
