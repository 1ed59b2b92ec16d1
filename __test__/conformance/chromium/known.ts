// The kinds of difference that remain, as docs/internals/conformance.md lists them. They still count.
import type {Difference} from './compare'

const BROWSER_SUPPLIED_TEXT = /\b(Details|No file chosen|Choose File|Show date picker)/
const withoutSpaces = (text: string) => text.replaceAll(' ', '')

const KINDS: Record<string, (difference: Difference) => boolean> = {
  'Chromium takes a table with no headers for layout.': ({fact, element, theirs}) =>
    fact === 'role' && (theirs.detail.startsWith('Layout') || element.localName === 'tbody'),
  'Chromium has a role of its own where the specifications give one of ARIA.': ({fact, theirs}) =>
    fact === 'role' && /^(Figcaption|MathMLMath|SvgRoot)$/.test(theirs.detail),
  'A password field is a textbox in Chromium, and has no role in HTML-AAM.': ({fact, element}) =>
    fact === 'role' && element.getAttribute('type') === 'password',
  "The words of Chromium's own controls are part of a name.": ({fact, ours, theirs}) =>
    (fact === 'name' || fact === 'description') &&
    BROWSER_SUPPLIED_TEXT.test(`${ours[fact]} ${theirs[fact]}`),
  'Chromium takes no name from a title that repeats the text.': ({fact, element, ours, theirs}) =>
    fact === 'name' &&
    !theirs.name &&
    ours.name === element.textContent &&
    ours.name === element.getAttribute('title'),
  'Chromium takes no name from the title of an image with an empty alt.': ({fact, element}) =>
    (fact === 'name' || fact === 'description') && element.matches('img[alt=""][title]'),
  'Only spaces differ.': ({fact, ours, theirs}) =>
    fact !== 'hidden' && withoutSpaces(ours[fact]) === withoutSpaces(theirs[fact]),
}

export const kindOf = (difference: Difference): string =>
  Object.entries(KINDS).find(([, test]) => test(difference))?.[0] ?? ''
