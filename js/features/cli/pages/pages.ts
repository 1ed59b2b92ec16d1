import {parseMany, type ParseOptions, type StaticDocument} from '../../../api/html'
import type {Input} from '../shared/inputs'
import {DEFAULT_LIMITS} from '../../../protocol/generated'

export interface Page {
  name: string
  isEmptyFile: boolean
  outcome: PromiseSettledResult<StaticDocument>
}

/** A batch is large enough to keep all cores busy, and small enough to bound the memory. */
const BATCH = {files: 64, bytes: 16 << 20}

/** A gzipped file counts for more than its size, since it can unpack to a thousand times that. */
const GZIP_WEIGHT = 256
const weightOf = (bytes: Uint8Array) =>
  bytes.length * (bytes[0] === 0x1f && bytes[1] === 0x8b ? GZIP_WEIGHT : 1)

async function parseBatch(inputs: Iterator<Input>, options: ParseOptions) {
  const reads: {name: string; path?: string; bytes?: Uint8Array; reason?: unknown}[] = []
  let size = 0
  while (reads.length < BATCH.files && size < BATCH.bytes) {
    const next = inputs.next()
    if (next.done) break
    const {name, path, read} = next.value
    try {
      const bytes = await read(options.maxBytes ?? DEFAULT_LIMITS.bytes)
      size += weightOf(bytes)
      reads.push({name, path, bytes})
    } catch (reason) {
      reads.push({name, reason})
    }
  }
  const parsing = parseMany(
    reads.map(({bytes, path}) => (bytes && path ? {content: bytes, path} : (bytes ?? ''))),
    options,
  )
  return async (): Promise<Page[]> =>
    (await parsing).map((parsed, index) => {
      const {name, bytes, reason} = reads[index] as (typeof reads)[number]
      return {
        name,
        isEmptyFile: bytes?.length === 0,
        outcome: bytes ? parsed : {status: 'rejected', reason},
      }
    })
}

/** The pages in order. The next batch is parsed in the background while these are searched. */
export async function* parsePages(inputs: Input[], options: ParseOptions): AsyncGenerator<Page> {
  const remaining = inputs.values()
  let finish = await parseBatch(remaining, options)
  for (let pages = await finish(); pages.length > 0; pages = await finish()) {
    finish = await parseBatch(remaining, options)
    yield* pages
  }
}
