// When the pointer moves, user-event reads `pointer-events` of the element that it leaves. Often
// that has been removed from the page, where the engine styles nothing.
import type {HostWindow} from '../../host/dom/computed-style'
import {read} from '../../host/dom/originals'
import {classesOf} from '../../host/probes/classes'
import {startHoverTracking} from '../../host/probes/hover'
import {mayAnyRuleApply} from './page-rules'
import {plainLineageOf} from './plain-lineage'
import {probedValue, specimenOf} from './probed-values'

const PROPERTY = 'pointer-events'

function mayDeclareIt(style: CSSStyleDeclaration): boolean {
  for (let index = 0, {length} = style; index < length; index++) {
    if (/^(all|pointer-?events)$/i.test(style[index] as string)) return true
  }
  // Some hosts read a value that was assigned and is not listed.
  return Boolean(style.getPropertyValue(PROPERTY))
}

/** The initial value, if nothing sets another. No default sheet of plain data does. */
export function detachedPointerEvents(element: Element, field?: string): [unknown] | undefined {
  const document = read(element, 'ownerDocument')
  const window = read(document, 'defaultView') as HostWindow | null
  const lineage = window && plainLineageOf(window, element)
  if (!lineage || lineage.some((it) => mayDeclareIt(read(it, 'style')))) return undefined
  if (mayAnyRuleApply(document, lineage, mayDeclareIt)) return undefined
  const classes = classesOf(document)
  classes.canProbeUnnoticed()
  startHoverTracking(window, document)
  return probedValue({...specimenOf(element), tag: 'div'}, [], [[PROPERTY, field]], classes)
}
