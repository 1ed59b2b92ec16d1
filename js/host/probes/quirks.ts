// Finds out how a host behaves by trying it.
import type {HostWindow} from '../dom/computed-style'
import {prototypeIn} from '../dom/originals'
import {cachedProbe, cacheProbe} from '../node/probe-cache'
import type {HostClasses} from './classes'
import {scratchOf, styleInScratch, runStyleProbe} from './style-probes'
import type {HostQuirks} from '../../protocol/generated'

function passes(probe: () => boolean): boolean {
  try {
    return probe()
  } catch {
    return false
  }
}

/**
 * The traits that every query may need. Those about styles and names are left on their safe side,
 * and so are all while a test's spies would see our probes.
 */
export function treeQuirks(classes: HostClasses, factoryDocument: Document): HostQuirks {
  const {fingerprint} = classes
  const safe = {
    fingerprint,
    standardLabels: false,
    growsLabels: true,
    keepsStaleIds: true,
    stylesProbes: false,
    hasPlainCssom: false,
    skipsBetweenFunctions: true,
    hasOldCascade: true,
    cutsSelectorsShort: true,
  }
  const known = cachedProbe<HostQuirks>('tree', fingerprint)
  if (known || !classes.canProbeUnnoticed()) return known ?? safe
  const standardLabels = passes(() => hasStandardLabels(factoryDocument))
  const growsLabels =
    !standardLabels && passes(() => addsLabelAtEachRead(scratchOf(factoryDocument)))
  return cacheProbe('tree', fingerprint, {...safe, standardLabels, growsLabels})
}

/** Call this only while the window's `getComputedStyle` is the host's own. */
export function styleQuirks(
  window: HostWindow,
  document: Document,
  quirks: HostQuirks,
  canProbe: () => boolean,
): HostQuirks | undefined {
  const known = cachedProbe<HostQuirks>('styles', quirks.fingerprint)
  if (known || !canProbe()) return known
  const scratch = scratchOf(document)
  // After an odd selector, jsdom 28 can no longer style the elements of that document.
  const forSelectors = scratchOf(scratch)
  const isPlainData = hasPlainCssom(window)
  return cacheProbe('styles', quirks.fingerprint, {
    ...quirks,
    keepsStaleIds: !passes(() => followsIdEdits(scratch)),
    stylesProbes: passes(() => stylesProbes(window, document)),
    hasPlainCssom: isPlainData,
    skipsBetweenFunctions: !passes(
      () => !forSelectors.createElement('p').matches(':not(.a).b:not(.c)'),
    ),
    cutsSelectorsShort: passes(() => forSelectors.createElement('p').matches('p%.a')),
    hasOldCascade: isPlainData && !passes(() => readsOnlyListed(window, document)),
  })
}

/** Whether rules are plain data. Such a host's cascade is one pass over the document's sheets. */
export function hasPlainCssom(window: HostWindow): boolean {
  const prototype = prototypeIn(window, 'CSSStyleRule')
  return (
    prototype !== undefined && passes(() => Object.hasOwn(plainRule(prototype).style, 'length'))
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

function stylesProbes(window: HostWindow, document: Document): boolean {
  const display = runStyleProbe(window, document, {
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
