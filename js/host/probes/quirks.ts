// Finds out how a host behaves by trying it. `Traits` in `src/host/mod.rs` explains each field.
import type {HostWindow} from '../dom/computed-style'
import {prototypeIn} from '../dom/originals'
import {recall, remember} from './cache'
import {scratchOf, styleInScratch, styleSpecimen} from './style-probes'

export interface Traits {
  fingerprint: string
  standardLabels: boolean
  growsLabels: boolean
  keepsStaleIds: boolean
  stylesSpecimens: boolean
  stylesShadowHosts: boolean
  skipsBetweenFunctions: boolean
  /** Whether the cascade asks each rule for `visibility`, listed or not, as up to jsdom 22. */
  readsUnlisted: boolean
  /** Whether a selector ends at the first character that the host does not know. */
  cutsSelectorsShort: boolean
}

function attempt(probe: () => boolean): boolean {
  try {
    return probe()
  } catch {
    return false
  }
}

/**
 * The traits that every query may need. Those about styles and names are left on their safe side,
 * and so are all if there is no document to make probes with.
 */
export function treeTraits(fingerprint: string, maker: Document | undefined): Traits {
  const safe = {
    fingerprint,
    standardLabels: false,
    growsLabels: true,
    keepsStaleIds: true,
    stylesSpecimens: false,
    stylesShadowHosts: true,
    skipsBetweenFunctions: true,
    readsUnlisted: true,
    cutsSelectorsShort: true,
  }
  const known = recall<Traits>('tree', fingerprint)
  if (known || !maker) return known ?? safe
  const standardLabels = attempt(() => hasStandardLabels(maker))
  const growsLabels = !standardLabels && attempt(() => addsLabelAtEachRead(scratchOf(maker)))
  return remember('tree', fingerprint, {...safe, standardLabels, growsLabels})
}

/** Call this only while the window's `getComputedStyle` is the host's own. */
export function styleTraits(
  window: HostWindow,
  document: Document,
  traits: Traits,
  canProbe: () => boolean,
): Traits | undefined {
  const known = recall<Traits>('styles', traits.fingerprint)
  if (known || !canProbe()) return known
  const scratch = scratchOf(document)
  const isPlainData = hasPlainCssom(window)
  return remember('styles', traits.fingerprint, {
    ...traits,
    keepsStaleIds: !attempt(() => followsIdEdits(scratch)),
    stylesSpecimens: attempt(() => stylesSpecimens(window, document)),
    stylesShadowHosts: !isPlainData,
    skipsBetweenFunctions: !attempt(
      () => !scratch.createElement('p').matches(':not(.a).b:not(.c)'),
    ),
    cutsSelectorsShort: attempt(() => scratch.createElement('p').matches('p%.a')),
    readsUnlisted: isPlainData && !attempt(() => readsOnlyListed(window, document)),
  })
}

/** Whether rules are plain data. Such a host's cascade is one pass over the document's sheets. */
export function hasPlainCssom(window: HostWindow): boolean {
  const prototype = prototypeIn(window, 'CSSStyleRule')
  return (
    prototype !== undefined && attempt(() => Object.hasOwn(plainRule(prototype).style, 'length'))
  )
}

export const plainRule = (prototype: object): CSSStyleRule =>
  new (prototype.constructor as typeof CSSStyleRule)()

function readsOnlyListed(window: HostWindow, document: Document): boolean {
  const build = (scratch: Document) => {
    const element = scratch.createElement('p')
    Object.defineProperty(element.style, 'getPropertyValue', {value: () => 'hidden'})
    return [element, element] as const
  }
  return styleInScratch(window, document, build, (style) => style.visibility !== 'hidden')
}

function hasStandardLabels(document: Document): boolean {
  const label = document.createElement('label')
  const first = label.appendChild(document.createElement('input'))
  const second = label.appendChild(document.createElement('input'))
  return first.labels?.length === 1 && second.labels?.length === 0
}

function addsLabelAtEachRead(scratch: Document): boolean {
  const label = scratch.createElement('label')
  const input = label.appendChild(scratch.createElement('input'))
  input.setAttribute('id', 'a')
  scratch.body.appendChild(label)
  const counts = [input.labels?.length, input.labels?.length]
  label.remove()
  return counts[0] !== counts[1]
}

function followsIdEdits(scratch: Document): boolean {
  const element = scratch.body.appendChild(scratch.createElement('p'))
  element.setAttribute('id', 'old')
  const id = element.getAttributeNode('id') as Attr
  id.value = 'new'
  const found = scratch.getElementById('new')
  element.remove()
  return found === element
}

function stylesSpecimens(window: HostWindow, document: Document): boolean {
  const display = styleSpecimen(window, document, {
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
