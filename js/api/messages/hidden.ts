// Words the engine's reasons why an element is hidden.
import {viewOf} from '../../documents/view-of'
import type {HiddenCause, HiddenReason, StyleSource} from '../../protocol/generated'
import {clip, collapse, printable, printAttribute, printTag} from './print'

const printCss = (css: string) => printable(clip(collapse(css), 120))

export function printStyleSource(element: Element, {declaration, origin}: StyleSource): string {
  const printed = printCss(declaration)
  const inRule = (prelude: string) => `the rule ${printCss(prelude)} {${printed}}`
  switch (origin.kind) {
    case 'inline':
      return `style="${printed}"`
    case 'attribute':
      return printAttribute(element, origin.name)
    case 'default':
      return `its default style, ${printed}`
    case 'rule':
      return inRule(`${origin.media ? `@media ${origin.media} ` : ''}${origin.selector}`)
    case 'hostRule': {
      const {rule, groups = []} = viewOf(element).hostRuleAt(origin.index) ?? {}
      const preludes = groups.map(({cssText}) => cssText.split('{', 1)[0])
      return rule ? inRule([...preludes, rule.selectorText ?? '&'].join(' ')) : printed
    }
    case 'unknown':
      return printed
  }
}

function printCause(culprit: Element, cause: Exclude<HiddenCause, {kind: 'outsideModal'}>): string {
  switch (cause.kind) {
    case 'hiddenAttribute':
      return 'the hidden attribute'
    case 'hiddenUntilFound':
      return printAttribute(culprit, 'hidden')
    case 'ariaHidden':
      return printAttribute(culprit, 'aria-hidden')
    case 'ariaHiddenByInternals':
      return 'the ariaHidden of its ElementInternals'
    case 'closedPopover':
      return 'being a popover that is not showing'
    case 'inertAttribute':
      return 'the inert attribute'
    case 'closed':
      return 'having no open attribute'
    case 'style':
      return printStyleSource(culprit, cause.source)
    case 'noSlot':
      return 'having no slot for it'
    case 'skipsChild':
      return 'not rendering it'
    case 'notRendered':
      return 'not being rendered'
  }
}

export function printHiddenReason(element: Element, {culprit: id, cause}: HiddenReason): string {
  const culprit = viewOf(element).elementOf(id)
  if (cause.kind === 'outsideModal') {
    return `It is inert, as it is outside the open modal ${printTag(culprit)}.`
  }
  const how = printCause(culprit, cause)
  return culprit === element
    ? `It is hidden by ${how}.`
    : `Its ancestor ${printTag(culprit)} hides it, by ${how}.`
}
