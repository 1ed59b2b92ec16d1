// The computed values that `ferret-dom/setup` can give without the host's cascade.
import type {StyleProperty} from '../../protocol/requests'
import {viewOf} from '../../documents/view-of'
import {styleHooks} from '../../documents/view/hooks'
import {tryEngine, Replaced} from '../../host/dom/attempt'
import {read} from '../../host/dom/originals'
import {classesOf} from '../../host/probes/classes'
import type {Mirror} from '../../documents/live/mirror'
import {familyOf, layoutValue, type Candidate, type CertainValue} from './layout'

const PROPERTIES: StyleProperty[] = ['display', 'visibility', 'opacity', 'pointer-events']

/** `field` is set if the caller read one. The value of a field that the host lacks is `undefined`. */
export type Reader = (property: string, field?: string) => CertainValue

function askMirror<T>(element: Element, ask: (mirror: Mirror) => T): T | undefined {
  if (!read(element, 'isConnected')) return undefined
  const view = viewOf(element)
  const {defaults} = view
  // The answer has to be the host's, whatever semantics the queries follow.
  view.defaults = {semantics: 'compatible'}
  try {
    return ask(view as Mirror)
  } finally {
    view.defaults = defaults
  }
}

/** Asks the engine at the first read that needs it, and keeps what it said. */
export function engineReader(element: Element, readsLayout: boolean): Reader {
  let values: (string | null)[] | undefined
  let rules: Candidate[] | undefined

  const valueOf = (property: string, field?: string): CertainValue => {
    const index = PROPERTIES.indexOf(property as StyleProperty)
    const family = readsLayout && familyOf(property)
    if (index < 0 && !family) return undefined
    const classes = classesOf(read(element, 'ownerDocument'))
    const isKnownField = !field || classes.checkStyleField(field)
    if (index >= 0) {
      if (!isKnownField) return undefined
      values ??= askMirror(
        element,
        (it) => it.describe<string[]>({style: PROPERTIES}, [element])[0],
      )
      const value = values?.[index]
      return typeof value === 'string' ? [value] : undefined
    }
    if (!family || !(rules ??= askMirror(element, (it) => it.layoutRules(element))))
      return undefined
    return layoutValue(
      element,
      rules,
      family,
      field ? `.${field}` : property,
      (style) => (field ? Reflect.get(style, field) : style.getPropertyValue(property)),
      () => classes.canProbeUnnoticed(),
    )
  }
  return (property, field) => {
    const certain = tryEngine(() => valueOf(property, field))
    if (certain instanceof Replaced) return undefined
    const value = certain?.[0]
    if (typeof value === 'string') for (const hook of styleHooks) hook(element, property, value)
    return certain
  }
}
