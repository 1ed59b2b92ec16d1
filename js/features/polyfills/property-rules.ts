// A cascade for one property of one element, where the host's cannot know which rules match.
import {isOurSheet} from './popover-focus'
import {parseSelectorList, specificityOf} from './selector-syntax'
import {hasState, matchesComplex} from './selectors'

interface Rule {
  selector: string
  style: CSSStyleDeclaration
  isLayered: boolean
  /** Inside `@media` or the like, on which hosts differ. */
  isConditional: boolean
}

// Each outweighs any specificity, and those before it.
const UNLAYERED = 1e9
const INLINE = 1e10
const IMPORTANT = 1e11

const UNCONDITIONAL = /^@(layer|supports|media (all|screen) *\{)/

function flatten(
  rules: CSSRuleList | undefined,
  outer: Pick<Rule, 'isLayered' | 'isConditional'>,
): Rule[] {
  return Array.from(rules ?? []).flatMap((rule) => {
    const {selectorText, style, cssRules} = rule as CSSStyleRule
    if (selectorText) return {...outer, selector: selectorText, style}
    if (!cssRules) return []
    const {cssText} = rule
    return flatten(cssRules, {
      isLayered: outer.isLayered || cssText.startsWith('@layer'),
      isConditional: outer.isConditional || !UNCONDITIONAL.test(cssText),
    })
  })
}

function rulesFor(element: Element): Rule[] {
  const root = element.getRootNode() as Partial<DocumentOrShadowRoot>
  return [...Array.from(root.styleSheets ?? []), ...(root.adoptedStyleSheets ?? [])]
    .filter((sheet) => !sheet.disabled && !isOurSheet(sheet))
    .flatMap((sheet) => flatten(sheet.cssRules, {isLayered: false, isConditional: false}))
}

export class PropertyRules {
  private readonly rules: Rule[]

  constructor(
    private readonly element: Element,
    private readonly property: string,
  ) {
    this.rules = rulesFor(element).filter(({style}) => style.getPropertyValue(property))
  }

  /** Whether a rule with one of our pseudo-classes matches, in truth or as the host sees it. */
  dependOnState(): boolean {
    return this.rules.some(
      ({selector, isConditional}) =>
        !isConditional &&
        hasState(selector) &&
        [false, true].some((isAllClosed) => this.specificity(selector, isAllClosed) >= 0),
    )
  }

  /** The value that the page declares, if any. */
  winner(hostValue: string): string | undefined {
    const {property} = this
    // A conditional rule counts if the host has evidently applied it.
    const counts = ({isConditional, selector, style}: Rule) =>
      !isConditional || (style.getPropertyValue(property) === hostValue && !hasState(selector))
    const candidates = this.rules.filter(counts).map(({selector, style, isLayered}) => ({
      style,
      weight: this.specificity(selector) + (isLayered ? 0 : UNLAYERED),
    }))
    const {style} = this.element as Partial<HTMLElement>
    if (style?.getPropertyValue(property)) candidates.push({style, weight: INLINE})
    for (const each of candidates) {
      if (each.style.getPropertyPriority(property)) each.weight += IMPORTANT
    }
    const matching = candidates
      .filter(({weight}) => weight >= 0)
      .sort((a, b) => a.weight - b.weight)
    const value = matching.at(-1)?.style.getPropertyValue(property)
    if (value === 'inherit' && property !== 'display') return undefined
    // Only the host can resolve these.
    return value && /var\(|^(inherit|initial|unset|revert)/.test(value) ? hostValue : value
  }

  /** Minus infinity if the selector does not match. */
  private specificity(selector: string, isAllClosed = false): number {
    const {element} = this
    const context = {scope: element.ownerDocument, isAllClosed}
    try {
      const matching = parseSelectorList(selector).filter((it) =>
        matchesComplex(element, it, context),
      )
      return Math.max(...matching.map(specificityOf))
    } catch {
      // The host cannot parse the selector, and skips the rule too.
      return -Infinity
    }
  }
}
