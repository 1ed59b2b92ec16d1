// Labels with the right text that are tied to no control.
import {getRealLabels} from '../../api/queries/label-text'
import type {NearMiss} from './near-miss'
import type {WantedText} from './nearness'
import {selfAndAncestors, read} from './page'
import {collapse, printAttribute, printTag, quote, tagOf} from '../../api/messages/print'
import {factAbout, viewOf} from '../../documents/view-of'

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

function diagnose(label: HTMLElement): {reason: string; target?: HTMLElement} | undefined {
  const fault = factAbout(label, 'labelFault')
  const view = viewOf(label)
  switch (fault?.kind) {
    case undefined:
      return undefined
    case 'noTarget':
      return {reason: 'it has no for attribute, and no control inside it'}
    case 'unknownId':
      return {reason: `it has ${printAttribute(label, 'for')}, and no element has that id`}
    case 'repeatedId': {
      const reason = `an earlier element, ${printTag(view.elementOf(fault.first))}, has the same id`
      return {reason, target: view.elementOf(fault.control)}
    }
    case 'notLabelable': {
      const target = view.elementOf(fault.target)
      const reason = `it points to ${printTag(target)}, which only aria-labelledby or aria-label can label`
      return {reason, target}
    }
  }
}

export function looseLabels(container: Node, wanted: WantedText, cost: number): NearMiss[] {
  return read('unattachedLabel', container)
    .filter(([label, text]) => tagOf(label) === 'label' && wanted.resembles(collapse(text), label))
    .slice(0, 3)
    .flatMap(([label, text]) => {
      const {reason, target} = diagnose(label) ?? {}
      if (!reason) return []
      const control = target ?? likelyControl(label)
      const lines = [`The label ${quote(collapse(text))} is tied to no control: ${reason}.`]
      if (control && !target) {
        lines.push(
          "This control is next to it. To tie them, set the label's for to the control's id.",
        )
      }
      return {element: control ?? label, cost, reasons: () => lines}
    })
}
