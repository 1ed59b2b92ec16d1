// What Jest and Vitest give a matcher, and what they take back.

type Colour = (text: string) => string

export interface MatcherContext {
  isNot?: boolean
  equals(actual: unknown, expected: unknown): boolean
  utils: {
    matcherHint(name: string, received?: string, expected?: string): string
    stringify(value: unknown): string
    EXPECTED_COLOR: Colour
    RECEIVED_COLOR: Colour
  }
}

export interface MatcherResult {
  pass: boolean
  message(): string
}

export const hint = ({utils, isNot}: MatcherContext, matcher: string): string =>
  utils.matcherHint(`${isNot ? '.not' : ''}.${matcher}`, 'element', '')

/** Throws, so that `.not` does not pass on the `null` of a query that found nothing. */
export function assertElement(
  context: MatcherContext,
  matcher: string,
  received: unknown,
): asserts received is Element {
  if ((received as Node | null | undefined)?.nodeType === 1) return
  const isPromise = typeof (received as Promise<unknown> | null)?.then === 'function'
  const value = isPromise ? 'a promise. Is an await missing?' : context.utils.stringify(received)
  throw new TypeError(
    `${hint(context, matcher)}\n\nreceived value must be an HTMLElement or an SVGElement.\n` +
      `Received: ${value}`,
  )
}
