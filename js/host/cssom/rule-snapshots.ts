// What the host's rules say now. An edit that no wrapper sees shows only there: one made before the
// package loaded, or an assignment to a rule of plain data.
import {SPEC_PROPERTIES, type HostStyle} from '../../protocol/generated'
import {isPlain} from './declarations'
import {RuleType} from './rule-types'

type PlainStyle = CSSStyleDeclaration & Record<string, string | undefined>

const ASSIGNABLE = ['display', 'visibility', 'content'] as const

/** The rule, if it has declarations, and those inside it that do. */
function styleRulesIn(outermost: CSSRule): CSSStyleRule[] {
  const rules = [outermost as CSSStyleRule]
  for (const {cssRules} of rules) {
    for (let index = 0; index < cssRules?.length; index++)
      rules.push(cssRules[index] as CSSStyleRule)
  }
  return rules.filter((rule) => rule.style && rule.selectorText)
}

const IS_READ = new Set<string>(SPEC_PROPERTIES)

function valuesOf(style: CSSStyleDeclaration): HostStyle {
  const isVerbatim = isPlain(style)
  const values: HostStyle['values'] = []
  const add = (name: string) => {
    const value = (style as PlainStyle)[name]
    if (value) values.push([name, String(value)])
  }
  for (let index = 0; isVerbatim && index < style.length; index++) {
    const name = style[index] as string
    if (IS_READ.has(name) || name.startsWith('--')) add(name)
  }
  for (const name of ASSIGNABLE) if (isVerbatim || name !== 'content') add(name)
  return {isVerbatim, values}
}

export const stylesIn = (outermost: CSSRule): HostStyle[] =>
  styleRulesIn(outermost).map(({style}) => valuesOf(style))

/** What comes before the rule's block. */
export function preludeOf(rule: CSSRule): string {
  // Printing a media rule prints all the rules inside it.
  const media = rule.type === RuleType.Media && (rule as CSSMediaRule).media?.mediaText
  if (media) return `@media ${media}`
  return String((rule as CSSStyleRule).selectorText ?? rule.cssText.split('{', 1)[0])
}

/** As `cssText`, which on a plain-data host omits a declaration that was added by assignment. */
export function printRule(rule: CSSRule): string {
  const {cssText, style, cssRules} = rule as CSSStyleRule
  if (style && isPlain(style)) {
    const listed = Array.from(style)
    const added = ASSIGNABLE.filter((name) => style[name] && !listed.includes(name))
    return `${cssText.trimEnd().slice(0, -1)};${added.map((name) => `${name}:${style[name]}`).join(';')}}`
  }
  if (style || !Array.isArray(cssRules)) return cssText
  return `${cssText.split('{', 1)[0]}{${cssRules.map(printRule).join('')}}`
}

interface RuleSnapshot {
  outermost: CSSRule
  style: CSSStyleDeclaration
  display: string
  visibility: string
  /** Only for a rule that sets one of `ASSIGNABLE`: each look costs, and most rules set none. */
  rest?: {rule: CSSStyleRule; selector: string; content: string}
}

/** What some plain-data rules said when they were read. */
export class Assignments {
  private readonly snapshots: RuleSnapshot[] = []

  add(outermost: CSSRule): void {
    for (const rule of styleRulesIn(outermost)) {
      const {style, selectorText: selector} = rule
      const {display, visibility, content} = style
      const rest = display || visibility || content ? {rule, selector, content} : undefined
      this.snapshots.push({outermost, style, display, visibility, rest})
    }
  }

  /** The outermost rules that say something else now. */
  changed(): CSSRule[] {
    const changed = []
    for (const {outermost, style, display, visibility, rest} of this.snapshots) {
      const isSame =
        style.display === display &&
        style.visibility === visibility &&
        (!rest || (rest.rule.selectorText === rest.selector && style.content === rest.content))
      if (!isSame) changed.push(outermost)
    }
    return changed
  }
}
