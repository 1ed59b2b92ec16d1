// Labels with the right text that do not lead to a control.
import type {MatcherOptions} from 'upstream-dom'
import {makeNormalizer} from 'upstream-dom/dist/matches'
import {getRealLabels, labelContentOf} from '../../api/queries/label-text'
import type {NearMiss} from './near-miss'
import {WantedText} from './nearness'
import {elementsIn, factsAbout, selfAndAncestors, read, type Failure} from './page'
import {collapse, printAttribute, printTag, quote, tagOf} from '../../api/messages/print'
import {factAbout, viewOf} from '../../documents/view-of'
import type {NodeId} from '../../protocol/generated'

/** What the query wanted of a label: its own text, or a name for its control. */
type LabelUse = 'label' | 'name'

const COSTS = {label: 0.8, name: 0.95}
const CONTROLS = 'input:not([type=hidden]), select, textarea, button, meter, output, progress'
const LEVELS_SEARCHED = 3

/** The first control near the label that has no label, looking after it before looking back. */
function likelyControl(label: Element): HTMLElement | undefined {
  for (const ancestor of selfAndAncestors(label).slice(1, 1 + LEVELS_SEARCHED)) {
    const near = Array.from(ancestor.querySelectorAll<HTMLElement>(`label, ${CONTROLS}`))
    const at = near.indexOf(label as HTMLElement)
    const control = [...near.slice(at + 1), ...near.slice(0, at).reverse()].find(
      (element) => !/^(label|button)$/.test(tagOf(element)) && getRealLabels(element).length === 0,
    )
    if (control) return control
  }
  return undefined
}

interface Fault {
  /** Follows "The label 'Name'". */
  reason: string
  target?: HTMLElement
}

const untied = (why: string) => `is tied to no control: ${why}`

function howToLabel(target: Element): string {
  if (tagOf(target) === 'input') return 'is hidden, and so has no label'
  return tagOf(target).includes('-')
    ? 'a label can name only once it is defined as form-associated'
    : 'only aria-labelledby or aria-label can label'
}

function faultOf(label: HTMLElement, use: LabelUse): Fault | undefined {
  const fault = factAbout(label, 'labelFault')
  const elementOf = (id: NodeId) => viewOf(label).elementOf(id)
  switch (fault?.kind) {
    case undefined:
      return undefined
    case 'noTarget':
      return {reason: untied('it has no for attribute, and no control inside it')}
    case 'unknownId': {
      const isInShadow = label.getRootNode().nodeType === 11
      const where = isInShadow ? ' in its own tree' : ''
      return {
        reason: untied(
          `it has ${printAttribute(label, 'for')}, and no element${where} has that id`,
        ),
      }
    }
    case 'repeatedId': {
      const reason = untied(
        `an earlier element, ${printTag(elementOf(fault.first))}, has the same id`,
      )
      return {reason, target: elementOf(fault.control)}
    }
    case 'notLabelable': {
      const target = elementOf(fault.target)
      return {
        reason: untied(`it points to ${printTag(target)}, which ${howToLabel(target)}`),
        target,
      }
    }
    case 'formAssociated': {
      const target = elementOf(fault.control)
      // The element may have a `labels` property of its own.
      if (getRealLabels(target).includes(label)) return undefined
      return {
        reason: "is for a form-associated element, and counts only with semantics: 'browser'",
        target,
      }
    }
    case 'overridden': {
      const target = elementOf(fault.control)
      const hasIds = target.getAttribute('aria-labelledby')
      const by = hasIds ? printAttribute(target, 'aria-labelledby') : 'ariaLabelledByElements'
      return {reason: `gives way to this element's ${by}`, target}
    }
    case 'unknownLabelId': {
      if (use === 'name') return undefined
      const target = elementOf(fault.control)
      const by = printAttribute(target, 'aria-labelledby')
      return {reason: `gives way to this element's ${by}, though that names no element`, target}
    }
  }
}

/** The `label` elements that have text, with that text. */
export const labelsIn = (container: Node): [HTMLElement, string][] =>
  read('unattachedLabel', container).filter(([label]) => tagOf(label) === 'label')

export function looseLabels(container: Node, wanted: WantedText, use: LabelUse): NearMiss[] {
  return labelsIn(container)
    .filter(([label, text]) => wanted.resembles(collapse(text), label))
    .slice(0, 3)
    .flatMap(([label, text]) => {
      const {reason, target} = faultOf(label, use) ?? {}
      if (!reason) return []
      const control = target ?? likelyControl(label)
      const lines = [`The label ${quote(collapse(text))} ${reason}.`]
      if (control && !target) {
        lines.push(
          "This control is next to it. To tie them, set the label's for to the control's id.",
        )
      }
      return {element: control ?? label, cost: COSTS[use], reasons: () => lines}
    })
}

/**
 * Upstream's first sentence, unless that is false: it takes an input's value for a label, and calls
 * any element that it has not found "non-labellable".
 */
export function labelHeadline({container, args}: Failure, upstreams: string): string {
  if (!upstreams.startsWith('Found a label')) return upstreams
  const [matcher, options] = args as [unknown, MatcherOptions?]
  const [wanted, normalize] = [new WantedText(matcher, options), makeNormalizer(options ?? {})]
  const labels = elementsIn(container).filter(
    (it) => tagOf(it) === 'label' && wanted.matches(normalize(labelContentOf(it)), it),
  )
  if (labels.length === 0) return `Unable to find a label with the text of: ${String(matcher)}`
  const faults = factsAbout(labels, 'labelFault')
  if (faults.some((it) => it?.kind === 'notLabelable' || it?.kind === 'repeatedId'))
    return upstreams
  return `Found a label with the text of: ${String(matcher)}, however no form control was found associated to that label.`
}
