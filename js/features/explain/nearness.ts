// How near a text is to what a query asked for, and in what they differ.
import {distance} from 'fastest-levenshtein'
import type {MatcherOptions} from 'upstream-dom'
import {fuzzyMatches, matches} from 'upstream-dom/dist/matches'
import {clip, collapse, head, INVISIBLE, literal, printable} from '../../api/messages/print'

/** Up to this distance, a text is worth showing as nearly right. */
export const NEAR = 0.4
const COMPARED_LENGTH = 200
const NOT_NORMALISED = "The page's text is normalised before it is compared, and yours is not."

const CHARACTER_NAMES: Record<string, string> = {
  '\t': 'tab',
  '\n': 'line feed',
  '\r': 'carriage return',
  '\u00a0': 'no-break space',
  '\u00ad': 'soft hyphen',
  '\u2009': 'thin space',
  '\u200b': 'zero-width space',
  '\u200e': 'left-to-right mark',
  '\u200f': 'right-to-left mark',
  '\u202f': 'narrow no-break space',
  '\ufeff': 'zero-width no-break space',
}

const withoutInvisible = (text: string) => text.replace(INVISIBLE, '').replaceAll(' ', '')

/** Without case, spacing, invisible characters and typographic variants. */
export const fold = (text: string): string =>
  withoutInvisible(text.normalize('NFKC'))
    .toLowerCase()
    .replace(/[‘’]/g, "'")
    .replace(/[“”]/g, '"')
    .replace(/[‐-―−]/g, '-')

/** One matcher of a query. The texts that it is given are already normalised. */
export class WantedText {
  readonly matcher: unknown
  /** The text asked for: for a pattern a guess, for a function nothing. */
  readonly text: string | undefined
  private readonly folded: string

  constructor(
    matcher: unknown,
    private readonly options: MatcherOptions = {},
  ) {
    // A global pattern would warn on every match.
    const pattern = matcher instanceof RegExp && new RegExp(matcher, matcher.flags.replace('g', ''))
    this.matcher = pattern || matcher
    if (pattern) this.text = pattern.source.replace(/\\[a-z]|[\\^$*+?()[\]]/gi, '')
    else this.text = typeof matcher === 'function' ? undefined : String(matcher)
    this.folded = fold(this.text ?? '')
  }

  get isPlainText(): boolean {
    return this.text !== undefined && !(this.matcher instanceof RegExp)
  }

  matches(text: string, element: Element): boolean {
    const compare = this.options.exact === false ? fuzzyMatches : matches
    return Boolean(compare(text, element, this.matcher, (same) => same))
  }

  /** Also true where only case, spacing or the like is wrong. */
  resembles(text: string, element: Element): boolean {
    if (this.matches(text, element) || this.matchesLoosely(text)) return true
    return this.folded !== '' && this.folded === fold(text)
  }

  /** From 0, for a difference that is hard to see, to 1. */
  distanceTo(text: string): number {
    const [wanted, actual] = [this.folded, fold(text)]
    if (!wanted || !actual) return 1
    if (wanted === actual || this.matchesLoosely(text)) return 0
    const longer = Math.max(wanted.length, actual.length)
    const surplus = Math.abs(wanted.length - actual.length) / longer
    if (wanted.length > 2 && actual.includes(wanted)) return 0.1 + 0.3 * surplus
    if (actual.length > 2 && wanted.includes(actual)) return 0.1 + 0.4 * surplus
    if (surplus > NEAR) return Math.max(surplus, 0.9)
    const [left, right] = [wanted.slice(0, COMPARED_LENGTH), actual.slice(0, COMPARED_LENGTH)]
    // Case and spacing only break ties.
    const unfolded = distance(head(this.text ?? '', COMPARED_LENGTH), head(text, COMPARED_LENGTH))
    return (distance(left, right) + unfolded / 1000) / Math.min(longer, COMPARED_LENGTH) || 0.01
  }

  /** Whether what was asked for has white space that the page's text has lost. */
  private isNormalisedAs(raw: string): boolean {
    const wanted = this.text ?? ''
    return wanted !== collapse(wanted) && collapse(wanted) === collapse(raw)
  }

  private matchesLoosely(text: string): boolean {
    if (!(this.matcher instanceof RegExp)) return false
    const {source, flags} = this.matcher
    const visible = collapse(text).replace(INVISIBLE, '')
    return new RegExp(source, `${flags.replace('i', '')}i`).test(visible)
  }

  /**
   * Lines that set `actual` beside what was asked for. `subject` is such as "Its name", and `raw` is
   * the text before it was normalised.
   */
  contrast(subject: string, actual: string, raw = actual): string[] {
    const note = raw === actual ? '' : ' (normalised)'
    if (!actual) return [`${subject} is empty${note}.`]
    if (this.text === undefined) return [`${subject} is ${excerpt(actual, 0)}${note}.`]
    if (!this.isPlainText) {
      const pattern = printable(clip(String(this.matcher), 70))
      return [
        `${subject} does not match:`,
        `  wanted ${pattern}`,
        `  actual ${excerpt(actual, 0)}${note}`,
      ]
    }
    const start = sharedLength([...this.text], [...actual])
    return [
      `${subject} ${describeDifference(this.text, actual)}:`,
      `  wanted ${excerpt(this.text, start)}`,
      `  actual ${excerpt(actual, start)}${note}`,
      ...(note && this.isNormalisedAs(raw) ? [NOT_NORMALISED] : []),
    ]
  }
}

function sharedLength(left: string[], right: string[]): number {
  const index = left.findIndex((character, at) => character !== right[at])
  return index < 0 ? left.length : index
}

/** At most a line of the text, which includes the character at `position`. */
function excerpt(text: string, position: number): string {
  const shown = position > 50 ? `…${[...text].slice(position - 30).join('')}` : text
  return literal(clip(shown, 70))
}

function nameCharacter(character: string): string {
  const code = (character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')
  const name = CHARACTER_NAMES[character]
  return name ? `U+${code} (${name})` : `U+${code}`
}

/** What is left of each text without their common start and end. */
function differingParts(wanted: string, actual: string): [string[], string[]] {
  const [left, right] = [[...wanted], [...actual]]
  const start = sharedLength(left, right)
  const [leftRest, rightRest] = [left.slice(start).reverse(), right.slice(start).reverse()]
  const end = sharedLength(leftRest, rightRest)
  return [leftRest.slice(end).reverse(), rightRest.slice(end).reverse()]
}

function describeDifference(wanted: string, actual: string): string {
  const [missing, extra] = differingParts(wanted, actual)
  if (withoutInvisible(wanted) === withoutInvisible(actual)) {
    const invisible = [...new Set([...extra, ...missing].join('').match(INVISIBLE))]
    const names = invisible.slice(0, 3).map(nameCharacter).join(', ')
    return names ? `differs only by ${names}` : 'differs only in spacing'
  }
  if (wanted.toLowerCase() === actual.toLowerCase()) return 'differs only in case'
  if (wanted.normalize() === actual.normalize()) return 'differs only in its Unicode normal form'
  if (wanted && actual.includes(wanted)) return 'has more than was asked for'
  const [ours, theirs] = [missing.join(''), extra.join('')]
  const mayLookAlike = missing.length === 1 && extra.length === 1 && /[^ -~]/.test(ours + theirs)
  return mayLookAlike ? `has ${nameCharacter(theirs)} for ${nameCharacter(ours)}` : 'differs'
}
