// The terminal gets a bidirectional mark as an escape, which YAML reads only between double quotes.
// `ariaSnapshot` leaves these marks bare, so the scalars that hold one are quoted here.

const MARK = /[\u061c\u200e\u200f]/
const ENTRY = /^( *)- ("(?:\\.|[^"\\])*"|'(?:''|[^'])*'|.+?)(:$|: .*|$)/s

/** YAML allows a longer key only after a `?`. */
const MAX_KEY_LENGTH = 1024
const ESCAPE_LENGTH = 6

function quote(scalar: string): string {
  if (!MARK.test(scalar) || scalar.startsWith('"')) return scalar
  return JSON.stringify(scalar.startsWith("'") ? scalar.slice(1, -1).replaceAll("''", "'") : scalar)
}

/** Takes one line of a snapshot. */
export function quoteMarks(line: string): string[] {
  const [, indent, written, rest] = (MARK.test(line) && ENTRY.exec(line)) || []
  if (written === undefined || rest === undefined) return [line]
  const [key, value] = [quote(written), rest.slice(0, 2) + quote(rest.slice(2))]
  const length = key.length + (key.split(MARK).length - 1) * (ESCAPE_LENGTH - 1)
  return value && length > MAX_KEY_LENGTH
    ? [`${indent}- ? ${key}`, `${indent}  ${value}`]
    : [`${indent}- ${key}${value}`]
}
