// The page's own declarations for one property of a popover or a modal dialog, whose selectors may
// have `:popover-open` or `:modal`.
import {parseSelectorList, specificityOf} from './selector-syntax'
import {hasState, matchesComplex} from './selectors'

interface Declaration {
  value: string
  weight: number
}

const INLINE = 1e9
const IMPORTANT = 1e10

function declarationIn(style: CSSStyleDeclaration, property: string, weight: number): Declaration {
  const isImportant = style.getPropertyPriority(property) === 'important'
  return {value: style.getPropertyValue(property), weight: weight + (isImportant ? IMPORTANT : 0)}
}

function specificityFor(element: Element, selector: string): number {
  try {
    const matching = parseSelectorList(selector).filter((it) =>
      matchesComplex(element, it, element),
    )
    return Math.max(...matching.map(specificityOf))
  } catch {
    // The host cannot parse the selector, and skips the rule too.
    return -Infinity
  }
}

function sheetsFor(element: Element): CSSStyleSheet[] {
  const root = element.getRootNode() as Partial<DocumentOrShadowRoot>
  const sheets = [...Array.from(root.styleSheets ?? []), ...(root.adoptedStyleSheets ?? [])]
  return sheets.filter((sheet) => !sheet.disabled)
}

/** The winning value, if the page declares any. */
export function cascadedValue(
  element: Element,
  property: string,
  hostValue: string,
): string | undefined {
  function collect(rules: CSSRuleList | undefined, isConditional: boolean): Declaration[] {
    return Array.from(rules ?? []).flatMap((rule) => {
      const {selectorText, style, cssRules} = rule as CSSStyleRule
      if (!selectorText)
        return collect(cssRules, isConditional || !rule.cssText.startsWith('@layer'))
      const value = style.getPropertyValue(property)
      // Hosts differ on `@media` and the like, so such a rule counts if the host has applied it.
      if (!value || (isConditional && (value !== hostValue || hasState(selectorText)))) return []
      return declarationIn(style, property, specificityFor(element, selectorText))
    })
  }
  const declarations = sheetsFor(element).flatMap((sheet) => collect(sheet.cssRules, false))
  declarations.push(declarationIn((element as HTMLElement).style, property, INLINE))
  const applying = declarations.filter(({value, weight}) => value && weight >= 0)
  const value = applying.sort((a, b) => a.weight - b.weight).at(-1)?.value
  // Only the host can resolve these.
  return value && /var\(|^(inherit|initial|unset|revert)/.test(value) ? hostValue : value
}
