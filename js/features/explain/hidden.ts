// Which element hides another, and by which attribute or CSS rule.
import {factAbout} from '../../api/roles/facts'
import {hostStyleOf} from '../../host/dom/computed-style'
import {viewOf} from '../../documents/view-of'
import type {CascadedProperty, StyleProperty, StyleSource} from '../../protocol/requests'
import {factsAbout, selfAndAncestors} from './page'
import {clip, collapse, printable, printAttribute, printTag, tagOf} from '../../api/messages/print'

const CAUSES_SHOWN = 2

const printCss = (css: string) => printable(clip(collapse(css), 120))

function styleOf(element: Element, property: StyleProperty): string {
  const [known] = factAbout<(string | null)[]>(element, {style: [property]})
  return known ?? String(hostStyleOf(element)[property] ?? '')
}

/** The host's rules that apply to the element, each after the at-rules around it. */
function* matchingRules(
  element: Element,
  owner: {cssRules: CSSRuleList},
  prelude = '',
): Generator<[string, CSSStyleRule]> {
  for (const rule of Array.from(owner.cssRules) as (CSSStyleRule & CSSImportRule)[]) {
    if (rule.selectorText) {
      if (matches(element, rule.selectorText)) yield [prelude, rule]
    } else if (rule.styleSheet) {
      yield* matchingRules(element, rule.styleSheet, prelude)
    } else if (rule.cssRules) {
      yield* matchingRules(element, rule, `${prelude}${rule.cssText.split('{', 1)[0]} `)
    }
  }
}

function matches(element: Element, selector: string): boolean {
  try {
    return element.matches(selector)
  } catch {
    return false
  }
}

/** Hosts have no way to tell which rule won, so this is the likeliest of those with the value. */
function hostDeclaration(element: Element, property: string, value: string): string | undefined {
  const declared = (style: CSSStyleDeclaration | undefined) => {
    const written = style?.getPropertyValue(property) ?? ''
    if (written.toLowerCase() !== value && !written.includes('var(')) return undefined
    return `${property}: ${written}${style?.getPropertyPriority(property) ? ' !important' : ''}`
  }
  const inline = declared((element as HTMLElement).style)
  if (inline) return `style="${printCss(inline)}"`
  const {styleSheets = [], adoptedStyleSheets = []} = element.ownerDocument
  const rules = [...Array.from(styleSheets), ...adoptedStyleSheets]
    .flatMap((sheet) => [...matchingRules(element, sheet)])
    .filter(([, rule]) => declared(rule.style))
  const plain = rules.filter(([prelude]) => !prelude)
  const important = plain.findLast(([, rule]) => rule.style.getPropertyPriority(property))
  const [prelude, rule] = important ?? plain.at(-1) ?? rules.at(-1) ?? []
  return rule && `the rule ${printCss(`${prelude}${rule.selectorText}`)} {${declared(rule.style)}}`
}

/** The declaration that won in our own cascade, which live pages have under browser semantics. */
export function ownDeclaration(
  element: Element,
  property: CascadedProperty,
  value = '',
): string | undefined {
  const source = factAbout<StyleSource | null>(element, {styleSource: property})
  if (!source?.declaration.toLowerCase().includes(value)) return undefined
  const declaration = printCss(source.declaration)
  if (source.kind === 'inline') return `style="${declaration}"`
  if (source.kind === 'attribute') return printAttribute(element, property)
  if (source.kind === 'default') {
    if (element.hasAttribute('hidden')) return 'the hidden attribute'
    const isClosed = tagOf(element) === 'dialog' && !element.hasAttribute('open')
    return isClosed ? 'having no open attribute' : `its default style, ${declaration}`
  }
  const prelude = source.media ? `@media ${source.media} ` : ''
  return `the rule ${printCss(`${prelude}${source.selector}`)} {${declaration}}`
}

/** Where the element's own value of a property comes from. */
export function styleCause(element: Element, property: StyleProperty): string {
  const own = ownDeclaration(element, property)
  if (own) return own
  const value = styleOf(element, property)
  return printable(hostDeclaration(element, property, value) ?? `${property}: ${value}`)
}

function ownCause(element: Element): string | undefined {
  const isBrowser = viewOf(element).semantics === 'browser'
  const isUndisplayed = styleOf(element, 'display') === 'none'
  // In a browser a rule can undo this attribute.
  if (element.hasAttribute('hidden') && (isUndisplayed || !isBrowser)) return 'the hidden attribute'
  if (element.getAttribute('aria-hidden')?.toLowerCase() === 'true') {
    return printAttribute(element, 'aria-hidden')
  }
  if (isBrowser && element.hasAttribute('inert')) return 'the inert attribute'
  if (!isUndisplayed) return undefined
  const isClosed = tagOf(element) === 'dialog' && !element.hasAttribute('open')
  return isClosed ? 'having no open attribute' : styleCause(element, 'display')
}

/** Why an element that is itself drawn leaves out a child. */
export function contentCause(parent: Element): string {
  if (parent.getAttribute('hidden')) return printAttribute(parent, 'hidden')
  if (tagOf(parent) === 'details' && !parent.hasAttribute('open')) return 'having no open attribute'
  const skipping = ownDeclaration(parent, 'content-visibility', 'hidden')
  return skipping ?? (parent.shadowRoot ? 'having no slot for it' : 'not rendering it')
}

/** For the outermost hidden element, when nothing of its own takes it out. */
function outerCause(top: Element, parent: Element | undefined): [Element, string] {
  if (/^(hidden|collapse)$/.test(styleOf(top, 'visibility'))) {
    return [top, styleCause(top, 'visibility')]
  }
  const inert = ownDeclaration(top, 'interactivity', 'inert')
  return inert || !parent ? [top, inert ?? 'not being rendered'] : [parent, contentCause(parent)]
}

export const blame = (element: Element, culprit: Element, cause: string): string =>
  culprit === element
    ? `It is hidden by ${cause}.`
    : `Its ancestor ${printTag(culprit)} hides it, by ${cause}.`

/** Why role queries leave the element out. */
export function whyHidden(element: Element): string[] {
  const all = selfAndAncestors(element)
  const firstShown = factsAbout<boolean>(all, 'inaccessible').indexOf(false)
  const hidden = (firstShown < 0 ? all : all.slice(0, firstShown)).reverse()
  const hidesSubtree = factsAbout<boolean>(hidden, 'hidesSubtree')
  const lines: string[] = []
  for (const [index, node] of hidden.entries()) {
    if (lines.length === CAUSES_SHOWN) break
    const cause = (index === 0 || hidesSubtree[index]) && ownCause(node)
    if (cause) lines.push(blame(element, node, cause))
    else if (index === 0) lines.push(blame(element, ...outerCause(node, all[firstShown])))
  }
  return lines
}
