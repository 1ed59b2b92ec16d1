import type * as Fs from 'node:fs'

const ELF64_MAGIC = '\x7fELF\x02'
const HEADER_SIZE = 64

/**
 * Linux maps a library without checking its length, and a read past the end of a cut-off file kills
 * the process with SIGBUS. An ELF file ends with its section table, so its header gives its length.
 */
export function assertNotTruncated(file: string): void {
  // A test may have mocked the `fs` that `require` returns.
  const fs = (process.getBuiltinModule?.('fs') ?? require('fs')) as typeof Fs
  const header = Buffer.alloc(HEADER_SIZE)
  const descriptor = fs.openSync(file, 'r')
  try {
    const size = fs.fstatSync(descriptor)?.size
    fs.readSync(descriptor, header, 0, HEADER_SIZE, 0)
    if (size < declaredSize(header)) throw new Error(`it is truncated, at ${size} bytes`)
  } finally {
    fs.closeSync(descriptor)
  }
}

function declaredSize(header: Buffer): number {
  if (header.toString('latin1', 0, ELF64_MAGIC.length) !== ELF64_MAGIC) return HEADER_SIZE
  const tableOffset = Number(header.readBigUInt64LE(0x28))
  return Math.max(HEADER_SIZE, tableOffset + header.readUInt16LE(0x3a) * header.readUInt16LE(0x3c))
}
