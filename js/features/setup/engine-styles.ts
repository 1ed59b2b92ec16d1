// The computed values that `ferret-dom/setup` can give without the host's cascade.
import type {Mirror} from '../../documents/live/mirror'
import {factAbout, viewOf} from '../../documents/view-of'
import {styleListeners} from '../../documents/view/hooks'
import {Replaced, tryEngine} from '../../host/dom/try-engine'
import {read} from '../../host/dom/originals'
import {classesOf} from '../../host/probes/classes'
import type {LayoutDeclarations, Property} from '../../protocol/generated'
import {familyOf, inlineDeclarations, probedValue} from './layout'

const PROPERTIES: Property[] = ['display', 'visibility', 'opacity', 'pointer-events']

/** The answer has to be the host's, whatever semantics the queries follow. */
const AS_HOST = {semantics: 'compatible'} as const

/** A value, or `undefined` if only the host knows it. */
type CertainValue = [value: unknown] | undefined

/** `field` is set if the caller read one. The value of a field that the host lacks is `undefined`. */
export type Reader = (property: string, field?: string) => CertainValue

function layoutOf(element: Element): LayoutDeclarations[] | null {
  const mirror = viewOf(element) as Mirror
  mirror.includeLayoutRules()
  return mirror.describe([element], 'layout', {}, AS_HOST)[0] ?? null
}

/** Asks the engine at the first read that needs it, and keeps what it said. */
export function engineReader(element: Element, readsLayout: boolean): Reader {
  let values: (string | null)[] | undefined
  let layout: LayoutDeclarations[] | null | undefined

  const valueOf = (property: string, field?: string): CertainValue => {
    const index = PROPERTIES.indexOf(property as Property)
    const family = readsLayout && familyOf(property)
    if (index < 0 && !family) return undefined
    const classes = classesOf(read(element, 'ownerDocument'))
    const isKnownField = !field || classes.checkStyleField(field)
    if (!(family ? layout : values) && !read(element, 'isConnected')) return undefined
    if (!family) {
      if (!isKnownField) return undefined
      const value = (values ??= factAbout(element, 'styles', {properties: PROPERTIES}, AS_HOST))[
        index
      ]
      return typeof value === 'string' ? [value] : undefined
    }
    layout ??= layoutOf(element)
    const {declarations = []} = layout?.find((it) => it.family === family) ?? {}
    if (!layout || !declarations) return undefined
    const value = probedValue(
      element,
      [...declarations, ...inlineDeclarations(element, family)],
      field ? `.${field}` : property,
      (style) => (field ? Reflect.get(style, field) : style.getPropertyValue(property)),
      () => classes.canProbeUnnoticed(),
    )
    return [value]
  }
  return (property, field) => {
    const certain = tryEngine(() => valueOf(property, field))
    if (certain instanceof Replaced) return undefined
    const value = certain?.[0]
    if (typeof value === 'string') for (const it of styleListeners) it(element, property, value)
    return certain
  }
}
