// Labels with the right text that are tied to no control.
import {getRealLabels} from '../../api/queries/label-text'
import type {NearMiss} from './finding'
import type {WantedText} from './nearness'
import {selfAndAncestors, read} from './page'
import {collapse, printAttribute, printTag, quote, tagOf} from '../../api/messages/print'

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
  const id = label.getAttribute('for')
  if (id === null) {
    if (label.querySelector(CONTROLS)) return undefined
    return {reason: 'it has no for attribute, and no control inside it'}
  }
  const withIds = (label.getRootNode() as Element).querySelectorAll<HTMLElement>('[id]')
  const targets = Array.from(withIds).filter((it) => it.getAttribute('id') === id)
  const [target] = targets
  if (!target) return {reason: `it has ${printAttribute(label, 'for')}, and no element has that id`}
  if (target.matches(CONTROLS)) return undefined
  const control = targets.find((other) => other.matches(CONTROLS))
  const reason = control
    ? `an earlier element, ${printTag(target)}, has the same id`
    : `it points to ${printTag(target)}, which only aria-labelledby or aria-label can label`
  return {reason, target: control ?? target}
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
