// Up to 20.0, happy-dom reads a selector only as far as it knows the characters, and applies the rule
// to whatever that much selects. So an unusual selector can match more there than in a browser.

const NAME = String.raw`(?:[a-zA-Z\d_-]|\\[^a-fA-F\d\s\\])+`
const TAG = String.raw`(?:\*|[a-zA-Z][a-zA-Z\d-]*)`
const ATTRIBUTE = String.raw`\[[a-z\d-]+(?:=(?:"[\w -]+"|'[\w -]+'|[a-z][\w-]*))?\]`
const PSEUDO = String.raw`::?[a-z-]+(?:\([^()]+\))?`
const PART = `(?:[.#]${NAME}|${ATTRIBUTE}|${PSEUDO})`
const COMPOUND = `(?:${TAG}${PART}*|${PART}+)`
const USUAL = new RegExp(String.raw`^${COMPOUND}(?:(?: *[,>+] *| +)${COMPOUND})*$`)
const LEADING = new RegExp(String.raw`^(?:${TAG}|[.#]${NAME})(?=$|[.#[:])`)

/** `undefined` if the host matches no more than a browser. Else a selector for all that it may match. */
export function looseBoundOf(selector: string): string | undefined {
  // A rule that starts so is given to the root element, whatever follows.
  const isForRoot = selector.startsWith(':root') && selector !== ':root'
  // A form or a select, as a parent or under `matches`, does not find itself among its siblings.
  if (USUAL.test(selector) && !isForRoot)
    return /-child|-of-type/.test(selector) ? selector : undefined
  // Any of the compounds may be the last one that is read.
  const compounds = selector.replace(/\([^()]*\)|\[[^\]]*\]/g, ':x').split(/[\s,>+~]+/)
  const keys = compounds.map((compound) =>
    compound === ':root' ? 'html' : LEADING.exec(compound)?.[0],
  )
  const isBounded = keys.every(Boolean) && !/\([^)]*\(|\[[^\]]*[,\s>+]/.test(selector)
  if (!isBounded) return '*'
  // To version 15, `a ~ b` is `a *`.
  const below = /\s~/.test(selector) ? keys.map((key) => `${key} *`) : []
  return [...keys, ...below, ...(isForRoot ? ['html'] : [])].join()
}
