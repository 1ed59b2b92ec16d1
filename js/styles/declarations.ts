export type Declaration = [name: string, value: string, important: boolean]

const TRACKED = ['display', 'visibility', 'opacity', 'pointer-events', 'position', 'float', 'all']
const IS_TRACKED = new RegExp(`^(${TRACKED.join('|')})$`, 'i')

type PlainStyle = CSSStyleDeclaration & Record<string, string | undefined>

/** Whether the declarations are plain data, which can be assigned to without any call. */
export const isPlain = (style: CSSStyleDeclaration): boolean => Object.hasOwn(style, 'length')

/** The declarations of the properties that the engine tracks. */
export function readDeclarations(style: CSSStyleDeclaration): Declaration[] {
  // A plain-data host applies only the names in its list, and keeps their case.
  const names = isPlain(style) ? Array.from(style).filter((name) => IS_TRACKED.test(name)) : TRACKED
  const declarations: Declaration[] = []
  for (const name of names) {
    const value = style.getPropertyValue(name)
    if (value) declarations.push([name, String(value), Boolean(style.getPropertyPriority(name))])
  }
  return declarations
}

/** For a rule of plain data: a check that it still says what was read. It runs for every query. */
export function plainRuleCheck(rule: CSSStyleRule, declarations: Declaration[]): () => boolean {
  const style = rule.style as PlainStyle
  const {selectorText} = rule
  const {length, display, visibility, opacity, 'pointer-events': pointerEvents} = style
  const isSame = ([name, value, important]: Declaration) =>
    style[name] === value && Boolean(style.getPropertyPriority(name)) === important
  return () =>
    rule.style === style &&
    style.length === length &&
    style.display === display &&
    style.visibility === visibility &&
    style.opacity === opacity &&
    style['pointer-events'] === pointerEvents &&
    rule.selectorText === selectorText &&
    (declarations.length === 0 || declarations.every(isSame))
}
