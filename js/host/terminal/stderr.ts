import {nodeModule, realProcess} from '../node/process'

const {writeSync} = nodeModule('fs')
const {Buffer} = nodeModule('buffer')

/** Writes at once: a runner may end its worker before a stream is flushed. */
export function writeToStderr(text: string): void {
  const bytes = Buffer.from(`${text}\n`)
  let written = 0
  try {
    written = writeSync(2, bytes)
  } catch {
    // The pipe is full. The stream below waits for it.
  }
  if (written < bytes.length) realProcess.stderr.write(bytes.subarray(written))
}
