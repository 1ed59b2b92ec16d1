// The layout properties that pop-up libraries read, on a host whose rules are plain data. A value
// follows from the declarations that apply to the element, so it is learnt once, from a probe.
import {readDeclarations} from '../../host/cssom/declarations'
import {styleInScratch} from '../../host/probes/style-probes'
import {LAYOUT_FAMILIES, type HostDeclaration} from '../../protocol/generated'

/** Inline transforms come from the page, so there is no natural bound. */
const MAX_VALUES = 1000
const FAMILY = new RegExp(`^(${LAYOUT_FAMILIES.join('|')})(-[a-z-]+)?$`)

const probedValues = new WeakMap<Window, Map<string, unknown>>()

/** The family of a layout property, by its CSS name. */
export const familyOf = (property: string): string | undefined => FAMILY.exec(property)?.[1]

export const inlineDeclarations = (element: Element, family: string): HostDeclaration[] =>
  readDeclarations((element as HTMLElement).style, true).filter(([written]) => {
    const name = written.toLowerCase()
    return name === 'all' || name.startsWith(family)
  })

/** What `read` gives for an element of this kind with these declarations. `readKey` names `read`. */
export function probedValue(
  element: Element,
  declarations: HostDeclaration[],
  readKey: string,
  read: (style: CSSStyleDeclaration) => unknown,
  beforeProbing: () => void,
): unknown {
  const {localName, namespaceURI} = element
  const window = element.ownerDocument.defaultView as Window
  let values = probedValues.get(window)
  if (!values || values.size >= MAX_VALUES) probedValues.set(window, (values = new Map()))
  const key = JSON.stringify([readKey, namespaceURI, localName, declarations])
  if (!values.has(key)) {
    beforeProbing()
    const build = (scratch: Document) => {
      const probe = scratch.createElementNS(namespaceURI, localName) as HTMLElement
      for (const [name, value, important] of declarations) {
        probe.style.setProperty(name, value, important ? 'important' : '')
      }
      return [probe, probe] as const
    }
    values.set(key, styleInScratch(window, element.ownerDocument, build, read))
  }
  return values.get(key)
}
