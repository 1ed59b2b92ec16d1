import {createReadStream, readdirSync, readFileSync, statSync} from 'node:fs'
import {join} from 'node:path'
import type {Readable} from 'node:stream'
import {getSystemErrorMap} from 'node:util'

export interface Input {
  name: string
  /** Only a file has one. */
  path?: string
  /** Reads at most a little past `limit`, which is enough for the parser to refuse it. */
  read(limit: number): Promise<Uint8Array>
}

/** The system's description of an error, such as "no such file or directory". */
export function causeOf(error: unknown): string {
  const {errno = 0, message} = error as NodeJS.ErrnoException
  return getSystemErrorMap().get(errno)?.[1] ?? message
}

async function readStream(stream: Readable, limit: number): Promise<Uint8Array> {
  const chunks: Buffer[] = []
  let size = 0
  for await (const chunk of stream as AsyncIterable<Buffer>) {
    chunks.push(chunk)
    size += chunk.length
    if (size > limit) break
  }
  return Buffer.concat(chunks)
}

const file = (name: string): Input => ({
  name,
  path: name,
  async read(limit) {
    const stats = statSync(name)
    if (stats.isFile() && stats.size <= limit) return readFileSync(name)
    return readStream(createReadStream(name, {highWaterMark: 1 << 20}), limit)
  },
})

const failure = (name: string, error: unknown): Input => ({name, read: () => Promise.reject(error)})

const PAGE_NAME = /\.(html?|xht(ml)?|mht(ml)?|eml)(\.gz)?$/i

/** Links to folders are not followed, so no cycle can trap the walk. */
function pagesIn(folder: string): Input[] {
  try {
    const entries = readdirSync(folder, {withFileTypes: true})
    return entries
      .filter(({name}) => !name.startsWith('.') && name !== 'node_modules')
      .sort((a, b) => (a.name < b.name ? -1 : 1))
      .flatMap((entry) => {
        const path = join(folder, entry.name)
        if (entry.isDirectory()) return pagesIn(path)
        const isPage = PAGE_NAME.test(path) && (entry.isFile() || entry.isSymbolicLink())
        return isPage ? [file(path)] : []
      })
  } catch (error) {
    return [failure(folder, error)]
  }
}

/** In the order given, and by name within a folder. */
export function listInputs(paths: string[]): Input[] {
  let standardInput: Promise<Uint8Array> | undefined
  return paths.flatMap((path): Input[] => {
    if (path === '-') {
      const read = (limit: number) => (standardInput ??= readStream(process.stdin, limit))
      return [{name: '(standard input)', read}]
    }
    try {
      if (!statSync(path).isDirectory()) return [file(path)]
    } catch (error) {
      return [failure(path, error)]
    }
    const pages = pagesIn(path)
    return pages.length > 0 ? pages : [failure(path, new Error('the folder has no HTML files'))]
  })
}

export function checkFolder(path: string): void {
  try {
    if (!statSync(path).isDirectory()) throw new Error('not a directory')
  } catch (error) {
    throw new Error(`${path}: ${causeOf(error)}`)
  }
}

/** Goes by a sheet's byte-order mark or its `@charset`, and else by UTF-8. */
function decoderFor(sheet: Buffer): TextDecoder {
  const marks: Record<string, string> = {fffe: 'utf-16le', feff: 'utf-16be'}
  // A rule that could be read as ASCII is not in UTF-16, whatever it says.
  const declared = /^@charset "(?!utf-16)([^"]+)";/i.exec(sheet.toString('latin1', 0, 1024))?.[1]
  try {
    return new TextDecoder(marks[sheet.toString('hex', 0, 2)] ?? declared)
  } catch {
    return new TextDecoder()
  }
}

export function readSheet(path: string): string {
  try {
    const bytes = readFileSync(path)
    return decoderFor(bytes).decode(bytes)
  } catch (error) {
    throw new Error(`${path}: ${causeOf(error)}`)
  }
}
