// Puts the page's text into a message or into code, where it has to stay text.
import {getConfig} from 'upstream-dom/dist/config'

/** Controls, and whatever else a terminal would hide or show as a plain space. */
export const INVISIBLE = /(?! )[\p{Cc}\p{Cf}\p{Cs}\p{Z}\p{Default_Ignorable_Code_Point}]/gu

const SHORT_ESCAPES: Record<string, string> = {'\n': '\\n', '\r': '\\r', '\t': '\\t'}
const TELLING_ATTRIBUTES = ['id', 'role', 'type', 'name', 'for', 'href', 'aria-label', 'alt']
const VOID_TAGS = /^(area|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/

// By code unit, which a string and a pattern with no `u` flag read alike.
const escapeUnits = (character: string) =>
  character.replace(/[^]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`)

export const printable = (text: string): string =>
  text.replace(INVISIBLE, (character) => SHORT_ESCAPES[character] ?? escapeUnits(character))

/** A JavaScript string literal. */
export const literal = (text: string): string => `'${printable(text.replace(/['\\]/g, '\\$&'))}'`

export const collapse = (text: string): string => text.replace(/\s+/g, ' ').trim()

/** The start of a text, not cut inside a surrogate pair. */
export const head = (text: string, length: number): string =>
  text.length > length ? text.slice(0, length).replace(/[\ud800-\udbff]$/, '') : text

export const clip = (text: string, length: number): string =>
  text.length > length ? `${head(text, length - 1)}…` : text

/** A text to read, not to run: it may be cut short. */
export const quote = (text: string): string => literal(clip(text, 60))

export const tagOf = (element: Element): string => element.tagName.toLowerCase()

export function printAttribute(element: Element, name: string): string {
  const value = element.getAttribute(name)
  return printable(value ? `${name}="${clip(value, 30).replaceAll('"', '&quot;')}"` : name)
}

/** The start tag, with the few attributes by which one would know the element. */
export function printTag(element: Element): string {
  const names = [
    ...TELLING_ATTRIBUTES,
    getConfig().testIdAttribute,
    'placeholder',
    'title',
    'class',
  ]
  const shown = [...new Set(names)].filter((name) => element.hasAttribute(name)).slice(0, 3)
  const attributes = shown.map((name) => ` ${printAttribute(element, name)}`)
  return `<${printable(clip(tagOf(element), 40))}${attributes.join('')}>`
}

export function printElement(element: Element): string {
  const tag = tagOf(element)
  if (VOID_TAGS.test(tag)) return printTag(element)
  const text = clip(collapse(element.textContent ?? ''), 40)
  return printTag(element) + printable(`${text}</${clip(tag, 40)}>`)
}

/** The first few items, and how many more there are. */
export function list(items: string[], limit: number): string {
  const rest = items.length > limit ? ` and ${items.length - limit} more` : ''
  return items.slice(0, limit).join(', ') + rest
}
