// Doctor's commands are pasted into sh, cmd.exe or PowerShell 5, so they use only what all three
// read alike: one command on each line, and double quotes.

/** A leading `@` is PowerShell's splatting operator, so a scoped name is not bare. */
const BARE = /^[\w-][\w@/:.+-]*$/

/** Left out: what a shell expands even between double quotes, such as `$`, `%`, `!` and "`". */
const QUOTABLE = /^[\p{L}\p{N} _@/:.+=~#*,'()^<>|&-]+$/u

/** PowerShell drops the quotes of a word with no space, and npm.cmd then hands it to cmd.exe. */
const isLostInBatchFile = (word: string) => /[\^<>|&]/.test(word) && !word.includes(' ')

/** The line that runs these words, or `undefined` if the shells would not all pass them on intact. */
export function commandLine(words: string[]): string | undefined {
  if (words.some((word) => !QUOTABLE.test(word) || isLostInBatchFile(word))) return undefined
  return words.map((word) => (BARE.test(word) ? word : `"${word}"`)).join(' ')
}
