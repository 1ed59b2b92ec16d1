// `ferret-dom/html`: the queries on a string or a file, with no host.
import type {within as upstreamWithin} from 'upstream-dom'
import {getQueriesForElement as nativeWithin} from '../queries/within'
import {Batch} from './batch'
import {show} from './options'
import type {HTMLInput, ParseOptions, StaticDocument} from './types'

export type {HTMLInput, ParseOptions, StaticDocument} from './types'

/** The package's `within`, which here is the native engine's whatever `FERRET_DOM` says. */
export const within = nativeWithin as unknown as typeof upstreamWithin

/** Parses a page. No script runs and nothing is fetched. The queries search its body. */
export function parseHTML(input: HTMLInput, options: ParseOptions = {}): StaticDocument {
  const batch = new Batch(options)
  const take = batch.add(input)
  batch.parser.run()
  return take()
}

/** Parses pages on all cores, off the main thread. Each has its own outcome, as in `allSettled`. */
export async function parseMany(
  inputs: Iterable<HTMLInput>,
  options: ParseOptions = {},
): Promise<PromiseSettledResult<StaticDocument>[]> {
  if (typeof inputs === 'string' || ArrayBuffer.isView(inputs) || !inputs?.[Symbol.iterator]) {
    throw new TypeError(`The pages must be an array, and are ${show(inputs)}.`)
  }
  // Copying pages in is this thread's work. The first few keep the other cores busy meanwhile.
  const rest = Array.from(inputs)
  const first = rest.splice(0, rest.length >> 3)
  const parts = await Promise.all([first, rest].map((part) => parseInBackground(part, options)))
  return parts.flat()
}

async function parseInBackground(inputs: HTMLInput[], options: ParseOptions) {
  const batch = new Batch(options)
  const added = inputs.map((input) => settle(() => batch.add(input)))
  await batch.parser.runInBackground()
  return added.map((each) => (each.status === 'fulfilled' ? settle(each.value) : each))
}

function settle<T>(work: () => T): PromiseSettledResult<T> {
  try {
    return {status: 'fulfilled', value: work()}
  } catch (reason) {
    return {status: 'rejected', reason}
  }
}
