import {existsSync, mkdirSync, readFileSync, renameSync, writeFileSync} from 'node:fs'
import {dirname, join} from 'node:path'

export const root = join(__dirname, '..', '..')

/** Replaces the file in one step, since a running test may be reading it or have it mapped. */
export function writeOutput(path: string, content: string | Uint8Array): void {
  const file = join(root, path)
  const bytes = Buffer.from(content)
  if (existsSync(file) && readFileSync(file).equals(bytes)) return
  mkdirSync(dirname(file), {recursive: true})
  const draft = `${file}.${process.pid}`
  writeFileSync(draft, bytes, {mode: bytes.toString('latin1', 0, 2) === '#!' ? 0o755 : 0o644})
  renameSync(draft, file)
}
