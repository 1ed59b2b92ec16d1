// A leading `@ferret-dom idle: false` comment keeps one test file on real time.
import fs from 'node:fs'

const {readFileSync} = fs

const LEADING_COMMENTS = /^(?:#!.*)?(?:\s*(?:\/\/.*|\/\*[^]*?\*\/))*/

export function optsOut(testFile: string): boolean {
  try {
    const [comments = ''] = LEADING_COMMENTS.exec(readFileSync(testFile, 'utf8')) ?? []
    return /@ferret-dom\s+idle:\s*false\b/.test(comments)
  } catch {
    // A plugin's virtual file is not on disk.
    return false
  }
}
