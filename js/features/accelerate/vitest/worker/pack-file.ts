// One file of many byte strings, which any number of workers read while one of them appends.
//
// It is a sequence of chunks: a header, the byte strings, and their index as JSON. The header holds
// the length of the strings, the length of the index, and the index's checksum. It is written last,
// so a chunk that was cut short does not count. Where a name occurs twice, the later one wins.
import * as fs from 'node:fs'
import {MessageChannel, type MessagePort} from 'node:worker_threads'
import * as zlib from 'node:zlib'
import {isPrivate, MAX_CACHE_BYTES} from '../../shared/cache-folder'

// Saved now, since a test may leave its mocks on `fs`.
const {closeSync, fstatSync, ftruncateSync, lstatSync, openSync} = fs
const {readSync, unlinkSync, writeSync} = fs
const {O_CREAT, O_RDWR, O_NOFOLLOW = 0} = fs.constants
const {crc32} = zlib
const {now} = Date
const {parse, stringify} = JSON

const HEADER_BYTES = 12
const ABANDONED_LOCK_MS = 30_000

type Entry = [name: string, version: string, position: number, length: number, checksum: number]

export interface Item {
  name: string
  /** What the bytes were made from. A reader that asks for another version gets nothing. */
  version: string
  /** The result is freed once it is written. */
  bytes(): Uint8Array
}

export class PackFile {
  private readonly entries = new Map<string, Entry>()
  private descriptor: number | undefined
  private scratch = Buffer.allocUnsafeSlow(0)

  constructor(private readonly path: string) {
    try {
      const descriptor = openSync(path, 'r')
      if (!isPrivate(fstatSync(descriptor))) {
        closeSync(descriptor)
        unlinkSync(path)
        return
      }
      this.descriptor = descriptor
      readIndexes(descriptor, this.entries)
    } catch {
      // There is no pack yet.
    }
  }

  /** The bytes are valid until the next call. */
  read(name: string, version: string): Buffer | undefined {
    const entry = this.entries.get(name)
    if (entry?.[1] !== version || this.descriptor === undefined) return undefined
    const length = entry[3]
    try {
      if (this.scratch.length < length) this.scratch = Buffer.allocUnsafeSlow(length * 2)
      const bytes = this.scratch.subarray(
        0,
        readSync(this.descriptor, this.scratch, 0, length, entry[2]),
      )
      // V8 does not check the code that it is given, and crashes if it is corrupt.
      return crc32(bytes) === entry[4] ? bytes : undefined
    } catch {
      return undefined
    }
  }

  /** Does nothing while another worker is writing: most likely it has the same items. */
  append(items: Item[]): void {
    const lock = `${this.path}.lock`
    try {
      takeLock(lock)
      try {
        const descriptor = openSync(this.path, O_RDWR | O_CREAT | O_NOFOLLOW, 0o600)
        try {
          if (isPrivate(fstatSync(descriptor))) this.writeChunk(descriptor, items)
        } finally {
          closeSync(descriptor)
        }
      } finally {
        unlinkSync(lock)
      }
    } catch {
      // A disk that is full or read-only costs only time.
    }
  }

  private writeChunk(descriptor: number, items: Item[]): void {
    const latest = new Map<string, Entry>()
    const start = readIndexes(descriptor, latest)
    ftruncateSync(descriptor, start)

    const index: Entry[] = []
    let position = start + HEADER_BYTES
    for (const {name, version, bytes} of items) {
      const entry = latest.get(name)
      const isJustWritten = entry?.[1] === version && entry[2] !== this.entries.get(name)?.[2]
      // The main process drops a pack that has reached the limit, before the next run.
      if (isJustWritten || position >= MAX_CACHE_BYTES) continue
      const data = bytes()
      writeSync(descriptor, data, 0, data.length, position)
      index.push([name, version, position, data.length, crc32(data)])
      position += data.length
      free(data)
    }
    if (index.length === 0) return

    const json = Buffer.from(stringify(index))
    const header = Buffer.alloc(HEADER_BYTES)
    header.writeUInt32LE(position - start - HEADER_BYTES, 0)
    header.writeUInt32LE(json.length, 4)
    header.writeUInt32LE(crc32(json), 8)
    writeSync(descriptor, json, 0, json.length, position)
    writeSync(descriptor, header, 0, HEADER_BYTES, start)
  }
}

/** Adds the entries of each whole chunk, and returns where the last of them ends. */
function readIndexes(descriptor: number, entries: Map<string, Entry>): number {
  const {size} = fstatSync(descriptor)
  const header = Buffer.alloc(HEADER_BYTES)
  let end = 0
  while (readSync(descriptor, header, 0, HEADER_BYTES, end) === HEADER_BYTES) {
    const position = end + HEADER_BYTES + header.readUInt32LE(0)
    const length = header.readUInt32LE(4)
    if (length === 0 || position + length > size) break
    const json = Buffer.allocUnsafe(length)
    readSync(descriptor, json, 0, length, position)
    if (crc32(json) !== header.readUInt32LE(8)) break
    for (const entry of parse(json.toString()) as Entry[]) entries.set(entry[0], entry)
    end = position + length
  }
  return end
}

/** Throws if the lock is held. One whose worker was killed is taken over. */
function takeLock(path: string): void {
  const held = lstatSync(path, {throwIfNoEntry: false})
  if (held && Math.abs(now() - held.mtimeMs) > ABANDONED_LOCK_MS) unlinkSync(path)
  closeSync(openSync(path, 'wx', 0o600))
}

let closedPort: MessagePort | undefined

/**
 * Frees a buffer now, by transferring it to a closed port. Left to the garbage collector, a first
 * run's compiled code would raise the worker's peak memory.
 */
function free({buffer, byteLength}: Uint8Array): void {
  // A small buffer shares its memory with others.
  if (buffer.byteLength !== byteLength) return
  if (!closedPort) (closedPort = new MessageChannel().port1).close()
  closedPort.postMessage(null, [buffer as ArrayBuffer])
}
