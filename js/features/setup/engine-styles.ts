// The computed values that `ferret-dom/setup` can give without the host's cascade.
import type {Mirror} from '../../documents/live/mirror'
import {factAbout, viewOf} from '../../documents/view-of'
import {styleListeners} from '../../documents/view/hooks'
import {Replaced, tryEngine} from '../../host/dom/try-engine'
import {read} from '../../host/dom/originals'
import {classesOf} from '../../host/probes/classes'
import type {LayoutDeclarations, Property} from '../../protocol/generated'
import {Detail, layoutFamilyOf} from '../../host/cssom/declarations'
import {inlineDeclarations, probedValue, specimenOf, type StyleRead} from './probed-values'

const PROPERTIES: Property[] = ['display', 'visibility', 'opacity', 'pointer-events']

/** Of one family on one style. Each probe repeats the earlier ones. */
const MAX_READS = 8

/** The answer has to be the host's, whatever semantics the queries follow. */
const AS_HOST = {semantics: 'compatible'} as const

/** A value, or `undefined` if only the host knows it. */
type CertainValue = [value: unknown] | undefined

/** `field` is set if the caller read one. The value of a field that the host lacks is `undefined`. */
export type Reader = (property: string, field?: string) => CertainValue

/** A colour can be `currentcolor`, which is inherited. Shorthands of `border` hold one. */
const MAY_HOLD_COLOUR = /^(-[a-z]+-)?(border(?!.*-(width|style|radius)$)|box-shadow)|colou?r/

/** The document's rules apply outside it too, and are sent only once it is mirrored. */
function mirrorWithRules(element: Element): Mirror {
  const mirror = viewOf(element) as Mirror
  mirror.idOf(read(element, 'ownerDocument'))
  return mirror
}

/** When the pointer moves, user-event reads this of the element that it leaves, removed or not. */
function detachedPointerEvents(element: Element): CertainValue {
  const property = 'pointer-events'
  const [value] = mirrorWithRules(element).describe([element], 'detachedStyle', {property}, AS_HOST)
  return typeof value === 'string' ? [value] : undefined
}

function layoutOf(element: Element, detail: Detail): LayoutDeclarations[] | null {
  const mirror = mirrorWithRules(element)
  mirror.raiseRuleDetail(detail)
  return mirror.describe([element], 'layout', {boxes: detail === Detail.Boxes}, AS_HOST)[0] ?? null
}

/**
 * Asks the engine at the first read that needs it, and keeps what it said. It knows more of the hosts
 * whose styles are snapshots, which is jsdom up to 29.
 */
export function engineReader(element: Element, isSnapshot: boolean): Reader {
  let values: (string | null)[] | undefined
  const layouts: (LayoutDeclarations[] | null | undefined)[] = []
  const readsByFamily: Record<string, StyleRead[]> = {}

  const valueOf = (property: string, field?: string): CertainValue => {
    const index = PROPERTIES.indexOf(property as Property)
    const layout = isSnapshot && !MAY_HOLD_COLOUR.test(property) && layoutFamilyOf(property)
    if (index < 0 && !layout) return undefined
    const classes = classesOf(read(element, 'ownerDocument'))
    const isKnownField = !field || classes.checkStyleField(field)
    const needsDocument = layout
      ? layout.detail === Detail.Boxes && !layouts[layout.detail]
      : !values
    if (needsDocument && !read(element, 'isConnected')) {
      const isAnswerable = property === 'pointer-events' && isSnapshot && isKnownField
      return isAnswerable ? detachedPointerEvents(element) : undefined
    }
    if (!layout) {
      if (!isKnownField) return undefined
      values ??= factAbout(element, 'styles', {properties: PROPERTIES}, AS_HOST)
      return typeof values[index] === 'string' ? [values[index]] : undefined
    }
    const families = (layouts[layout.detail] ??= layoutOf(element, layout.detail))
    const {declarations = []} = families?.find((it) => it.family === layout.family) ?? {}
    if (!families || !declarations) return undefined
    const all = [...declarations, ...inlineDeclarations(element, layout.family)]
    const reads = (readsByFamily[layout.family] ??= [])
    if (reads.push([property, field]) > MAX_READS) return undefined
    return probedValue(specimenOf(element, layout.family), all, reads, classes)
  }
  return (property, field) => {
    const certain = tryEngine(() => valueOf(property, field))
    if (certain instanceof Replaced) return undefined
    const value = certain?.[0]
    if (typeof value === 'string') for (const it of styleListeners) it(element, property, value)
    return certain
  }
}
