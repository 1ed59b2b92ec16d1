// Edits that no wrapper sees: those made before the journal began, and assignments to the rules of
// a host that keeps them as plain data. The first can be found only by comparing a rule with its
// text, and the second only by looking again before each query.
import {isPlain} from './declarations'
import {PROPERTIES} from './journal'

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

const squeeze = (css: string) => css.replace(/\/\*[^]*?\*\/|\s/g, '').toLowerCase()

const KEPT = new Set(PROPERTIES)
const isKept = (name: string) => name.startsWith('--') || KEPT.has(name)
const MAY_HIDE = /display|visibility/i

/** True of most rules, and much quicker to tell than to compare them with their text. */
function setsNothingKept(style: CSSStyleDeclaration): boolean {
  const listed = isPlain(style) ? style.length : 0
  for (let index = 0; index < listed; index++) if (isKept(style[index] as string)) return false
  return !style.display && !style.visibility && !style.content
}

/** Whether the rule says something that its text does not. */
export function contradicts(outermost: CSSRule, text: string): boolean {
  const rules = styleRulesIn(outermost)
  if (!MAY_HIDE.test(text) && rules.every(({style}) => setsNothingKept(style))) return false
  const written = squeeze(text)
  const lacks = (name: string, value: string | undefined) =>
    Boolean(value) && !written.includes(squeeze(`${name}:${value}`))
  const isHiding = rules[0] === outermost && /^[^{]*\{[^{]*$/.test(written)
  return rules.some(({style}) => {
    if (isHiding && !style.display && /[{;]display:none[;!}]/.test(written)) return true
    if (isHiding && !style.visibility && /[{;]visibility:hidden[;!}]/.test(written)) return true
    if (isPlain(style)) {
      const kept = Array.from(style).filter(isKept)
      return [...kept, ...ASSIGNABLE].some((it) => lacks(it, (style as PlainStyle)[it]))
    }
    // Such a host prints other values in its own way.
    return (['display', 'visibility'] as const).some(
      (name) =>
        /^(none|block|hidden|visible)$/.test(style[name]) &&
        lacks(name, style[name]) &&
        !(style[name] === 'block' && written.includes('flow')),
    )
  })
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
