// `ferret-dom/matchers`: each export is a matcher, for `expect.extend`.
import {outlineOf} from '../../api/snapshot/outline'
import {assertElement, hint, type MatcherContext, type MatcherResult} from './context'
import {descriptionOf, hasRole, nameOf, rolesOf, whyUnnamed} from './facts'
import {parseTemplate} from './template'
import {diffTree, printTemplate, shorten, type DiffLine} from './tree-diff'
import {matchesTree} from './tree-match'
import {printHiddenReason} from '../../api/messages/hidden'
import {printable, printElement} from '../../api/messages/print'
import {factAbout} from '../../documents/view-of'

/** jest-dom's layout. */
function report(
  context: MatcherContext,
  matcher: string,
  [noun, expected, received]: [string, unknown, string],
): string {
  const {EXPECTED_COLOR, RECEIVED_COLOR, stringify} = context.utils
  const show = (value: unknown) =>
    `  ${printable(typeof value === 'string' ? value : stringify(value))}`
  return [
    `${hint(context, matcher)}\n`,
    `Expected element ${context.isNot ? 'not to' : 'to'} have ${noun}:`,
    EXPECTED_COLOR(show(expected)),
    'Received:',
    RECEIVED_COLOR(show(received)),
  ].join('\n')
}

/** With no argument any text will do, but an `undefined` that is passed equals none. */
function textMatcher(
  matcher: string,
  noun: string,
  read: (element: Element) => string,
  whyEmpty?: (element: Element) => string | undefined,
) {
  return function (this: MatcherContext, element: unknown, ...args: unknown[]): MatcherResult {
    assertElement(this, matcher, element)
    const [actual, [expected]] = [read(element), args]
    let pass = actual !== ''
    if (expected instanceof RegExp) pass = expected.test(actual)
    else if (args.length > 0) pass = this.equals(actual, expected)
    const message = () =>
      [report(this, matcher, [noun, expected, actual]), !pass && !actual && whyEmpty?.(element)]
        .filter(Boolean)
        .join('\n')
    return {pass, message}
  }
}

export const toHaveAccessibleName = textMatcher(
  'toHaveAccessibleName',
  'accessible name',
  nameOf,
  whyUnnamed,
)

export const toHaveAccessibleDescription = textMatcher(
  'toHaveAccessibleDescription',
  'accessible description',
  descriptionOf,
)

export function toHaveRole(this: MatcherContext, element: unknown, role: string): MatcherResult {
  assertElement(this, 'toHaveRole', element)
  return {
    pass: hasRole(element, role),
    message: () => report(this, 'toHaveRole', ['role', role, rolesOf(element).join(', ')]),
  }
}

export function toBeVisible(this: MatcherContext, element: unknown): MatcherResult {
  assertElement(this, 'toBeVisible', element)
  const isInDocument = element.getRootNode({composed: true}) === element.ownerDocument
  const reason = isInDocument && factAbout(element, 'whyInvisible')
  const pass = isInDocument && !reason
  const message = () => {
    const where = isInDocument ? '' : ' (element is not in the document)'
    return [
      `${hint(this, 'toBeVisible')}\n`,
      `Received element ${pass ? 'is' : 'is not'} visible${where}:`,
      `  ${this.utils.RECEIVED_COLOR(printElement(element))}`,
      ...(reason ? [printHiddenReason(element, reason)] : []),
    ].join('\n')
  }
  return {pass, message}
}

export function toMatchAriaTree(
  this: MatcherContext,
  received: unknown,
  expected: string,
): MatcherResult {
  const element = (received as Node | null)?.nodeType === 9 ? (received as Document).body : received
  assertElement(this, 'toMatchAriaTree', element)
  const {EXPECTED_COLOR, RECEIVED_COLOR, stringify} = this.utils
  if (typeof expected !== 'string') {
    throw new TypeError(
      `toMatchAriaTree takes the tree as a string, and got ${stringify(expected)}.`,
    )
  }
  const [template, roots] = [parseTemplate(expected), outlineOf(element)]
  const pass = matchesTree(template, roots)
  const colours = {' ': String, '-': EXPECTED_COLOR, '+': RECEIVED_COLOR}
  const print = ({sign, text}: DiffLine) => colours[sign](`${sign} ${printable(text)}`)
  const message = () => {
    const legend = pass
      ? 'Expected the accessibility tree not to match:'
      : `${EXPECTED_COLOR('- Expected')}\n${RECEIVED_COLOR('+ Received')}`
    const lines = shorten(pass ? printTemplate(template) : diffTree(template, roots))
    return [hint(this, 'toMatchAriaTree'), legend, lines.map(print).join('\n')].join('\n\n')
  }
  return {pass, message}
}
