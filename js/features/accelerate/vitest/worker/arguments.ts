/** A test may read `execArgv`, and `fork` passes it on. */
export function hideArguments(ours: string[]): void {
  const {execArgv} = process
  const start = execArgv.findIndex((_, i) => ours.every((it, j) => execArgv[i + j] === it))
  if (start >= 0) execArgv.splice(start, ours.length)
}
