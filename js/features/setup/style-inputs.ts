// All that a computed style depends on, where rules are plain data and none of the page's applies.
// Such a host reads its default sheet and the inline styles, for the element and its ancestors.
import type {HostWindow} from '../../host/dom/computed-style'
import {call, read} from '../../host/dom/originals'
import {cachedProbe, cacheProbe} from '../../host/node/probe-cache'
import {classesOf, type HostClasses} from '../../host/probes/classes'
import {scratchOf} from '../../host/probes/style-probes'
import {mayAnyRuleApply} from './page-rules'
import {plainLineageOf} from './plain-lineage'

export interface ElementInputs {
  tag: string
  attributes: [name: string, value: string][]
  isFocused: boolean
}

/** Making one of these loads nothing and starts no task. */
const INERT_TAG = new RegExp(
  `^(${`a abbr article aside b blockquote body button caption code dd div dl dt em fieldset figure
  footer form h[1-6] header hr html i input label legend li main menu nav ol p pre section small span
  strong table tbody td textarea tfoot th thead time tr ul`.replace(/\s+/g, '|')})$`,
)
const NOT_IN_DEFAULT_SHEET = /^(class|id|role)$|^(aria|data)-/

const listed = (style: CSSStyleDeclaration): string =>
  JSON.stringify(
    Array.from({length: style.length}, (_, index) => {
      const name = style[index] as string
      return [name, style.getPropertyValue(name), style.getPropertyPriority(name)]
    }),
  )

/** The host reads the `style` object, and does not always parse its own text back to the same. */
function hasStyleOfItsText(element: HTMLElement, classes: HostClasses): boolean {
  const style = read(element, 'style')
  const text = call(element, 'getAttribute', 'style')
  if (!text) return style.length === 0
  const key = `inline ${text}`
  let parsed = cachedProbe<string>(key, classes.fingerprint)
  if (parsed === undefined) {
    classes.canProbeUnnoticed()
    const probe = scratchOf(read(element, 'ownerDocument')).createElement('div')
    probe.setAttribute('style', text)
    parsed = cacheProbe(key, classes.fingerprint, listed(read(probe, 'style')))
  }
  return parsed === listed(style)
}

function inputsOf(
  element: HTMLElement,
  isFocused: boolean,
  classes: HostClasses,
): ElementInputs | undefined {
  const tag = read(element, 'localName')
  if (!INERT_TAG.test(tag) || !hasStyleOfItsText(element, classes)) return undefined
  const names = call(element, 'getAttributeNames').filter((it) => !NOT_IN_DEFAULT_SHEET.test(it))
  if (!names.every((name) => /^[a-z][a-z-]*$/.test(name))) return undefined
  // It disables all but its first legend, and a copy has no siblings.
  if (tag === 'fieldset' && names.includes('disabled')) return undefined
  return {
    tag,
    isFocused,
    attributes: names.map((it) => [it, call(element, 'getAttribute', it) as string]),
  }
}

/** One entry for each of `lineageOf(element)`. Call it inside `tryEngine`. */
export function styleInputsOf(window: HostWindow, element: Element): ElementInputs[] | undefined {
  const lineage = plainLineageOf(window, element)
  if (!lineage) return undefined
  const document = read(element, 'ownerDocument')
  const [root, second = 'body'] = lineage.map((it) => read(it, 'localName'))
  const isInBody =
    root === 'html' && second === 'body' && lineage[0] === read(document, 'documentElement')
  if (!isInBody || mayAnyRuleApply(document, lineage)) return undefined
  const classes = classesOf(document)
  const focused = call(document, 'hasFocus') ? read(document, 'activeElement') : null
  const inputs = lineage.map((it) => inputsOf(it, it === focused, classes))
  return inputs.every((it) => it !== undefined) ? inputs : undefined
}
