import {
  HOST_COMPAT_PROPERTIES,
  LAYOUT_FAMILIES,
  type HostDeclaration,
} from '../../protocol/generated'

const TRACKED: string[] = [...HOST_COMPAT_PROPERTIES, 'all']
const IS_TRACKED = new RegExp(`^(${TRACKED.join('|')})$`, 'i')
const IS_LAYOUT = new RegExp(`^(${LAYOUT_FAMILIES.join('|')})`, 'i')

/** The engine asks the host about any value that it does not know. */
export const UNKNOWN = '?'

type PlainStyle = CSSStyleDeclaration & Record<string, string | undefined>

/** Whether the declarations are plain data, which can be assigned to without any call. */
export const isPlain = (style: CSSStyleDeclaration): boolean => Object.hasOwn(style, 'length')

function listedNames(style: CSSStyleDeclaration, withLayout: boolean): string[] {
  const names = []
  for (let index = 0; index < style.length; index++) {
    const name = style[index] as string
    if (IS_TRACKED.test(name) || (withLayout && IS_LAYOUT.test(name))) names.push(name)
  }
  return names
}

/** The declarations of the properties that the engine tracks. Only plain data has layout read. */
export function readDeclarations(
  style: CSSStyleDeclaration,
  withLayout = false,
): HostDeclaration[] {
  // A plain-data host applies only the names in its list, and keeps their case.
  const names = withLayout || isPlain(style) ? listedNames(style, withLayout) : TRACKED
  const declarations: HostDeclaration[] = []
  for (const name of names) {
    const value = style.getPropertyValue(name)
    if (!value && names === TRACKED) continue
    // COMPAT: for `inherit` happy-dom applies an earlier value in the rule, which it does not list.
    const known = value === 'inherit' && names === TRACKED ? UNKNOWN : String(value)
    declarations.push([name, known, Boolean(style.getPropertyPriority(name))])
  }
  return declarations
}

/**
 * A check that a rule of plain data still says what was read. An assignment can change a
 * declaration but cannot add one, so a rule that tracks nothing needs no check.
 */
export function plainRuleCheck(rule: CSSStyleRule, declarations: HostDeclaration[]): () => boolean {
  const {selectorText, style} = rule
  const values = declarations.map(([name]) => [name, (style as PlainStyle)[name]] as const)
  return () =>
    rule.style === style &&
    rule.selectorText === selectorText &&
    values.every(([name, value]) => (style as PlainStyle)[name] === value)
}
