/** Removes our flags from `execArgv`, which a test may read and `fork` passes on. */
export function hideArguments(ours: string[]): void {
  const {execArgv} = process
  const start = execArgv.findIndex((_, i) => ours.every((it, j) => execArgv[i + j] === it))
  if (start >= 0) execArgv.splice(start, ours.length)
}
