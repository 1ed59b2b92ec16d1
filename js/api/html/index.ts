// `ferret-dom/html`: the queries on a string or a file, with no host.
import type {within as upstreamWithin} from 'upstream-dom'
import {getQueriesForElement as nativeWithin} from '../queries/within'
import {Batch} from './batch'
import {isPath, show} from './options'
import type {HTMLFile, HTMLInput, ParseOptions, StaticDocument} from './types'

export type {HTMLFile, HTMLInput, ParseOptions, StaticDocument} from './types'

/** The package's `within`, which here is the native engine's whatever `FERRET_DOM` says. */
export const within = nativeWithin as unknown as typeof upstreamWithin

/** Parses HTML, XHTML, MHTML or an e-mail. No script runs and nothing is fetched. */
export function parseHTML(input: HTMLInput, options: ParseOptions = {}): StaticDocument {
  const batch = new Batch(options)
  const take = batch.add(input)
  batch.parser.run()
  return take()
}

/** Parses pages on all cores, off the main thread. Each has its own outcome, as in `allSettled`. */
export async function parseMany(
  inputs: Iterable<HTMLInput | HTMLFile>,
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

async function parseInBackground(inputs: (HTMLInput | HTMLFile)[], options: ParseOptions) {
  const batch = new Batch(options)
  const added = inputs.map((input) => settle(() => addPage(batch, input)))
  await batch.parser.runInBackground()
  return added.map((each) => (each.status === 'fulfilled' ? settle(each.value) : each))
}

function addPage(batch: Batch, page: HTMLInput | HTMLFile) {
  if (typeof page !== 'object' || page === null || !('content' in page)) return batch.add(page)
  if (isPath(page.path)) return batch.add(page.content, page.path)
  throw new TypeError(`A page's path must be a path or a file: URL, and is ${show(page.path)}.`)
}

function settle<T>(work: () => T): PromiseSettledResult<T> {
  try {
    return {status: 'fulfilled', value: work()}
  } catch (reason) {
    return {status: 'rejected', reason}
  }
}
