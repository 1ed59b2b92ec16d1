// Cuts a sheet's text into its outermost rules, and pairs those with the host's rule objects, so
// that an edit through the CSSOM replaces the one rule and leaves the text of the others.

/** Comments, escapes, strings and URLs hide the punctuation inside them. */
const TOKEN =
  /\/\*[^]*?(?:\*\/|$)|\\[^]|"[^"\\\n]*(?:\\[^][^"\\\n]*)*"?|'[^'\\\n]*(?:\\[^][^'\\\n]*)*'?|url\([^'"()]*\)|[{};]/gi
const COMMENT = /\/\*[^]*?(?:\*\/|$)/g

export interface RuleText {
  text: string
  /** What comes before the block, less the differences that hosts make in printing it. */
  key: string
  /** Whether every host parses such a rule and keeps it. */
  isPlain: boolean
  /** Whether a host could lose its way in it, and misread the rules around it too. */
  isModern: boolean
  rule?: CSSRule
}

const keyOf = (prelude: string) =>
  prelude
    .replace(COMMENT, '')
    .replace(/[\s"'*;]|:(?=:)/g, '')
    .toLowerCase()

export function splitRules(text: string): RuleText[] {
  const rules: RuleText[] = []
  let [start, blockStart, depth, deepest] = [0, -1, 0, 0]
  const cut = (end: number) => {
    const key = keyOf(text.slice(start, blockStart < 0 ? end : blockStart))
    const isOldGroup = /^@(media|supports|font-face|(-\w+-)?keyframes)/.test(key)
    const isModern = isOldGroup ? deepest > 2 : key.startsWith('@') || deepest !== 1
    const own = text.slice(start, end)
    const isPlain =
      !isModern && /^[.#]?[a-z]([.#,>]?[\w-])*$/.test(key) && own.includes(':') && own.endsWith('}')
    if (key || deepest > 0) rules.push({text: own, key, isPlain, isModern})
    ;[start, blockStart, deepest] = [end, -1, 0]
  }
  for (const {0: token, index} of text.matchAll(TOKEN)) {
    if (token === '{') {
      if (depth === 0) blockStart = index
      deepest = Math.max(deepest, ++depth)
    } else if (token === '}' && depth > 0) {
      if (--depth === 0) cut(index + 1)
    } else if (token === ';' && depth === 0 && blockStart < 0) {
      // Only an at-rule ends here. A selector goes on, and is invalid.
      if (keyOf(text.slice(start, index)).startsWith('@')) cut(index + 1)
      else blockStart = index
    }
  }
  cut(text.length)
  return rules
}

const MEDIA_RULE = 4

function preludeOf(rule: CSSRule): string {
  // Printing a media rule prints all the rules inside it.
  const media = rule.type === MEDIA_RULE && (rule as CSSMediaRule).media?.mediaText
  if (media) return `@media ${media}`
  return (rule as CSSStyleRule).selectorText ?? rule.cssText.split('{', 1)[0]
}

/**
 * Gives each text the host's rule for it, if there is one. Returns the rules that are left over.
 * A rule that was changed may have a new selector, and is paired by its place.
 */
export function pair(
  texts: RuleText[],
  rules: readonly CSSRule[],
  wasChanged: (rule: CSSRule) => boolean,
): CSSRule[] {
  const places = new Map<string, number[]>()
  for (let place = texts.length - 1; place >= 0; place--) {
    const {key} = texts[place] as RuleText
    if (!places.get(key)?.push(place)) places.set(key, [place])
  }
  let next = 0
  return rules.filter((rule) => {
    const left = places.get(keyOf(preludeOf(rule))) ?? []
    while ((left.at(-1) ?? next) < next) left.pop()
    const isInPlace = wasChanged(rule) && (left.length === 0 || rules.length === texts.length)
    const place = isInPlace ? next : (left.pop() ?? -1)
    const text = texts[place]
    if (!text) return true
    text.rule = rule
    next = place + 1
    return false
  })
}
