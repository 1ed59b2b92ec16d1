// Writes text so that every YAML parser, of version 1.1 or 1.2, reads the same text back.

/** Controls, line separators, what reorders a terminal's text, and what YAML cannot hold. */
const UNPRINTABLE = /[\p{Cc}\p{Cs}\u2028\u2029\u202a-\u202e\u2066-\u2069\ufeff\ufffe\uffff]/gu

const SYNTAX = /^$|^[\s\-?:,[\]&*!|>'"%@#]|\s$|:(\s|$)|\s#|[{}`]/
const KEYWORD = /^(y|n|yes|no|true|false|on|off|null|~|=|<<|\+?\.(inf|nan))$/i
const NUMBER = /^\+?(0b[01_]+|0x[\da-f_]+|(\d[\d_]*(:[0-5]?\d)*)?(\.[\d_]*)?(e[-+]?\d+)?)$/i
const DATE = /^\d{4}-\d\d?-\d\d?($|(t| +)\d\d?:\d\d?:\d)/i

const hasSyntax = (text: string) => SYNTAX.test(text) || text.search(UNPRINTABLE) >= 0

const readsAsOtherType = (text: string) =>
  KEYWORD.test(text) ||
  (text !== '+' && NUMBER.test(text)) ||
  DATE.test(text) ||
  !Number.isNaN(Number(text))

/** A string that is valid both as JSON and as YAML. */
export const doubleQuoted = (text: string): string =>
  JSON.stringify(text).replace(
    UNPRINTABLE,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`,
  )

export const yamlValue = (text: string): string =>
  hasSyntax(text) || readsAsOtherType(text) ? doubleQuoted(text) : text

/** Single quotes leave the double ones around a name as they are. */
export function yamlKey(text: string): string {
  if (text.search(UNPRINTABLE) >= 0) return doubleQuoted(text)
  return hasSyntax(text) || readsAsOtherType(text) ? `'${text.replaceAll("'", "''")}'` : text
}
