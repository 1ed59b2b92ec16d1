// All that reaches the terminal goes through here.

/** Control characters, line separators, and bidirectional formatting marks. */
const UNSAFE = /[\p{Cc}\u2028\u2029\u061c\u200e\u200f\u202a-\u202e\u2066-\u2069]/gu

/** The escapes are JSON's, so a line of JSON keeps its meaning. */
const escapeControls = (line: string) =>
  line.replace(UNSAFE, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`)

const PROGRESS_DELAY_MS = 500
let showsProgress = false

export function showProgress(done: number, total: number): void {
  if (done < total && performance.now() >= PROGRESS_DELAY_MS)
    showStatus(`${done} of ${total} files`)
}

/** One line that the next replaces, on a terminal only. A line that wrapped could not be replaced. */
export function showStatus(line: string): void {
  if (!process.stderr.isTTY) return
  const width = (process.stderr.columns || 80) - 1
  process.stderr.write(`\r${escapeControls(line).slice(0, width)}\x1b[K`)
  showsProgress = true
}

export function clearProgress(): void {
  if (showsProgress) process.stderr.write('\r\x1b[K')
  showsProgress = false
}

/** Waits for the reader, so that a slow one does not fill our memory. */
export async function printLines(lines: string[]): Promise<void> {
  if (lines.length === 0) return
  if (process.stdout.isTTY) clearProgress()
  const text = `${lines.map(escapeControls).join('\n')}\n`
  await new Promise((resolve) => process.stdout.write(text, resolve))
}

export function printError(message: string, details: string[] = []): void {
  clearProgress()
  process.stderr.write(`ferret-dom: ${[message, ...details].map(escapeControls).join('\n')}\n`)
}

export function endOnClosedPipe(): void {
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    clearProgress()
    if (error.code === 'EPIPE') process.exit()
    printError(`cannot write the results: ${error.message}`)
    process.exit(2)
  })
  // If stderr is closed, the results and the exit code still count.
  process.stderr.on('error', () => {})
}
