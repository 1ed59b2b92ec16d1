// V8's compiled code, keyed by a hash of the source that has just been read. No time stamp or
// version number is trusted, so an entry cannot be stale.
import * as crypto from 'node:crypto'
import {join} from 'node:path'
import {cachedDataVersionTag} from 'node:v8'
import * as zlib from 'node:zlib'
import {version} from '../../../../../package.json'
import {PackFile, type Item} from './pack-file'

const {hash} = crypto

export interface CacheEntry {
  /** The bytes saved for exactly this source. They are valid until the next call of `entry`. */
  saved: Buffer | undefined
  /** `bytes` is called when the worker ends, so that it has the functions compiled until then. */
  fill(bytes: () => Uint8Array): void
}

export class CodeCache {
  private readonly pack: PackFile
  private unsaved: Item[] = []

  /** `crypto.hash` and `zlib.crc32` both exist from Node 20.15. */
  static readonly isSupported = typeof hash === 'function' && typeof zlib.crc32 === 'function'

  constructor(folder: string) {
    // The tag covers V8's flags and the processor's features.
    const engine = `${process.version}-${process.arch}-${cachedDataVersionTag()}`
    this.pack = new PackFile(join(folder, `${version}-${engine}.pack`))
  }

  /** Pass `file` if the bytes contain the file's name, as compiled code does. */
  entry(file: string | undefined, source: string): CacheEntry {
    const version = hash('sha1', source, 'base64')
    const name = file ?? version
    return {
      saved: this.pack.read(name, version),
      fill: (bytes) => void this.unsaved.push({name, version, bytes}),
    }
  }

  save(): void {
    if (this.unsaved.length > 0) this.pack.append(this.unsaved)
    this.unsaved = []
  }
}
