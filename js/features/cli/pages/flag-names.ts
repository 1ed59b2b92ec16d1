/** The flag for one of `parseHTML`'s options. */
export function flagFor(option: string): string {
  // Only standard input lacks a path, and this gives it one.
  if (option === 'path') return '--site-root'
  return `--${option.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`
}
