// Finds out how a host behaves by trying it.
import type {HostWindow} from '../dom/computed-style'
import {prototypeIn} from '../dom/originals'
import {cachedProbe, cacheProbe} from '../node/probe-cache'
import {classesOf, type HostClasses} from './classes'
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
  const safe = {
    fingerprint: classes.fingerprint,
    standardLabels: false,
    growsLabels: true,
    keepsStaleIds: true,
    stylesProbes: false,
    hasPlainCssom: false,
    skipsBetweenFunctions: true,
    hasOldCascade: true,
    cutsSelectorsShort: true,
  }
  const found = withProbed('tree', classes, safe, () => {
    const standardLabels = passes(() => hasStandardLabels(factoryDocument))
    const growsLabels =
      !standardLabels && passes(() => addsLabelAtEachRead(scratchOf(factoryDocument)))
    return {standardLabels, growsLabels}
  })
  return found ?? safe
}

/**
 * Adds the traits that styling any element needs. Call this and `cascadeQuirks` only while the window's
 * `getComputedStyle` is the host's own. These give `undefined` while a test's spies would see a probe.
 */
export function styleQuirks(
  window: HostWindow,
  document: Document,
  quirks: HostQuirks,
): HostQuirks | undefined {
  return withProbed('styles', classesOf(document), quirks, () => {
    const isPlainData = hasPlainCssom(window)
    return {
      keepsStaleIds: !passes(() => followsIdEdits(scratchOf(document))),
      // Such a cascade never looks at where an element is, and its first run takes 40 ms.
      stylesProbes: isPlainData || passes(() => stylesProbes(window, document)),
      hasPlainCssom: isPlainData,
      hasOldCascade: isPlainData,
    }
  })
}

/** Adds the traits that matter only once the document has a sheet. */
export function ruleQuirks(document: Document, quirks: HostQuirks): HostQuirks | undefined {
  return withProbed('rules', classesOf(document), quirks, () => {
    // After an odd selector, jsdom 28 can no longer style the elements of that document.
    const scratch = scratchOf(scratchOf(document))
    const matches = (selector: string) => scratch.createElement('p').matches(selector)
    return {
      skipsBetweenFunctions: !passes(() => !matches(':not(.a).b:not(.c)')),
      cutsSelectorsShort: passes(() => matches('p%.a')),
    }
  })
}

/** Tells the two cascades of plain data apart. That takes a whole computed style, and 10 to 30 ms. */
export function cascadeQuirks(
  window: HostWindow,
  document: Document,
  quirks: HostQuirks,
): HostQuirks | undefined {
  return withProbed('cascade', classesOf(document), quirks, () => ({
    hasOldCascade: !passes(() => readsOnlyListed(window, document)),
  }))
}

export const isCascadeProbed = ({fingerprint}: HostQuirks): boolean =>
  cachedProbe('cascade', fingerprint) !== undefined

function withProbed(
  key: string,
  classes: HostClasses,
  quirks: HostQuirks,
  probe: () => Partial<HostQuirks>,
): HostQuirks | undefined {
  const {fingerprint} = quirks
  const found =
    cachedProbe<Partial<HostQuirks>>(key, fingerprint) ??
    (classes.canProbeUnnoticed() && cacheProbe(key, fingerprint, probe()))
  return found ? {...quirks, ...found} : undefined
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
