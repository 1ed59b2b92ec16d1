// A value that follows from an element's tag and declarations is learnt once, from a probe.
import {Detail, layoutFamilyOf, readDeclarations} from '../../host/cssom/declarations'
import {call, read} from '../../host/dom/originals'
import {cachedProbe, cacheProbe} from '../../host/node/probe-cache'
import type {HostClasses} from '../../host/probes/classes'
import {styleInScratch} from '../../host/probes/style-probes'
import type {HostDeclaration} from '../../protocol/generated'

export const inFamily = (declarations: HostDeclaration[], family: string): HostDeclaration[] =>
  declarations.filter(([written]) => {
    const name = written.toLowerCase()
    return name === 'all' || layoutFamilyOf(name)?.family === family
  })

export const inlineDeclarations = (element: Element, family: string): HostDeclaration[] =>
  inFamily(readDeclarations((element as HTMLElement).style, Detail.Boxes), family)

/** Of `field` if it is given, and else through `getPropertyValue(property)`. */
export type StyleRead = [property: string, field?: string]

export interface Specimen {
  document: Document
  tag: string
  namespace: string | null
  dir: string | null
}

export const specimenOf = (element: Element, family?: string): Specimen => ({
  document: read(element, 'ownerDocument'),
  tag: read(element, 'localName'),
  namespace: read(element, 'namespaceURI'),
  dir: family === 'direction' ? call(element, 'getAttribute', 'dir') : null,
})

const HAS_NO_DEFAULTS = /^(div|span)$/

/** The value of the last of `reads`. On jsdom 29, reading a shorthand changes its longhands. */
export function probedValue(
  {document, tag, namespace, dir}: Specimen,
  declarations: HostDeclaration[],
  reads: StyleRead[],
  classes: HostClasses,
): [value: unknown] | undefined {
  const key = JSON.stringify([reads, namespace, tag, dir, declarations])
  // In an array, which is empty for the `undefined` of a field that the host lacks.
  const cached = cachedProbe<unknown[]>(key, classes.fingerprint)
  if (cached) return [cached[0]]

  classes.canProbeUnnoticed()
  const build = (scratch: Document) => {
    const probe = scratch.createElementNS(namespace, tag) as HTMLElement
    if (dir !== null) probe.setAttribute('dir', dir)
    for (const [name, value, important] of declarations) {
      probe.style.setProperty(name, value, important ? 'important' : '')
      // As `border: none` up to jsdom 26. In a rule it also removes the tag's defaults.
      if (!probe.style.getPropertyValue(name) && !HAS_NO_DEFAULTS.test(tag))
        throw new Error('A probe cannot hold this declaration.')
    }
    return [probe, probe] as const
  }
  try {
    const value = styleInScratch(document.defaultView as Window, document, build, (style) =>
      reads
        .map(([property, field]) =>
          field ? Reflect.get(style, field) : style.getPropertyValue(property),
        )
        .at(-1),
    )
    return [cacheProbe(key, classes.fingerprint, value === undefined ? [] : [value])[0]]
  } catch {
    // jsdom 28 can also throw for an element of a scratch document.
    return undefined
  }
}
