// Finds out how a host behaves by trying it. `Traits` in `src/host/mod.rs` explains each field.
import type {HostWindow} from './computed-style'
import {scratchOf, styleSpecimen} from './specimens'

export interface Traits {
  fingerprint: string
  standardLabels: boolean
  keepsStaleIds: boolean
  stylesSpecimens: boolean
  stylesShadowHosts: boolean
  skipsBetweenFunctions: boolean
}

const treeTraitsByHost = new Map<string, Traits>()
const styleTraitsByHost = new Map<string, Traits>()

function attempt(probe: () => boolean): boolean {
  try {
    return probe()
  } catch {
    return false
  }
}

function remember(known: Map<string, Traits>, fingerprint: string, find: () => Traits): Traits {
  const traits = known.get(fingerprint) ?? find()
  known.set(fingerprint, traits)
  return traits
}

/** The traits that every query may need. Those about styles and names are left on their safe side. */
export function treeTraits(document: Document): Traits {
  // A test may have replaced the user agent, so the source of a method backs it up.
  const fingerprint = `${document.defaultView?.navigator?.userAgent}${document.createElement}`
  return remember(treeTraitsByHost, fingerprint, () => ({
    fingerprint,
    standardLabels: attempt(() => hasStandardLabels(document)),
    keepsStaleIds: true,
    stylesSpecimens: false,
    stylesShadowHosts: true,
    skipsBetweenFunctions: true,
  }))
}

/** Call this only while the window's `getComputedStyle` is the host's own. */
export function styleTraits(window: HostWindow, traits: Traits): Traits {
  return remember(styleTraitsByHost, traits.fingerprint, () => ({
    ...traits,
    keepsStaleIds: !attempt(() => followsIdEdits(scratchOf(window))),
    stylesSpecimens: attempt(() => stylesSpecimens(window)),
    stylesShadowHosts: !hasPlainCssom(window),
    skipsBetweenFunctions: !attempt(
      () => !window.document.createElement('p').matches(':not(.a).b:not(.c)'),
    ),
  }))
}

/** Whether rules are plain data. Such a host's cascade is one pass over the document's sheets. */
export function hasPlainCssom(window: HostWindow): boolean {
  return attempt(() => Object.hasOwn(new window.CSSStyleRule(), 'selectorText'))
}

function hasStandardLabels(document: Document): boolean {
  const label = document.createElement('label')
  const first = label.appendChild(document.createElement('input'))
  const second = label.appendChild(document.createElement('input'))
  return first.labels?.length === 1 && second.labels?.length === 0
}

function followsIdEdits(scratch: Document): boolean {
  const element = scratch.body.appendChild(scratch.createElement('p'))
  element.id = 'old'
  const id = element.getAttributeNode('id') as Attr
  id.value = 'new'
  const found = scratch.getElementById('new')
  element.remove()
  return found === element
}

function stylesSpecimens(window: HostWindow): boolean {
  const display = styleSpecimen(window, {
    tag: 'div',
    namespace: 'html',
    attributes: [],
    parent: 'div',
    property: 'display',
    declared: '',
    inherited: '',
    isFlexItem: false,
  })
  return display === 'block'
}
