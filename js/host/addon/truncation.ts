import {isMock} from '../node/mocks'
import {nodeModule} from '../node/process'

const ELF64_MAGIC = '\x7fELF\x02'
const HEADER_SIZE = 64

/**
 * Linux maps a library without checking its length, and a read past the end of a cut-off file kills
 * the process with SIGBUS. An ELF file ends with its section table, so its header gives its length.
 * Returns whether the file was seen. Under a mocked file system it may be there all the same.
 */
export function checkNotTruncated(file: string): boolean {
  const start = readStart(file)
  if (start && start.size < declaredSize(start.header)) {
    throw new Error(`it is truncated, at ${start.size} bytes`)
  }
  return start !== undefined
}

function readStart(file: string): {size: number; header: Buffer} | undefined {
  const {openSync, fstatSync, readSync, closeSync} = nodeModule('fs')
  if ([openSync, fstatSync, readSync, closeSync].some(isMock)) return undefined
  try {
    const descriptor = openSync(file, 'r')
    try {
      const header = nodeModule('buffer').Buffer.alloc(HEADER_SIZE)
      readSync(descriptor, header, 0, HEADER_SIZE, 0)
      return {size: fstatSync(descriptor).size, header}
    } finally {
      closeSync(descriptor)
    }
  } catch {
    return undefined
  }
}

function declaredSize(header: Buffer): number {
  if (header.toString('latin1', 0, ELF64_MAGIC.length) !== ELF64_MAGIC) return HEADER_SIZE
  const tableOffset = Number(header.readBigUInt64LE(0x28))
  return Math.max(HEADER_SIZE, tableOffset + header.readUInt16LE(0x3a) * header.readUInt16LE(0x3c))
}
