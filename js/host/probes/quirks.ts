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
 * The traits that every query may need. The others get values that give right answers on any host,
 * and so do all while a test's spies would see our probes.
 */
export function treeQuirks(classes: HostClasses, factoryDocument: Document): HostQuirks {
  const safe = {
    fingerprint: classes.fingerprint,
    standardLabels: false,
    growsLabels: true,
    keepsStaleIds: true,
    // This only decides what the engine asks, and is probed before the first such question is answered.
    stylesProbes: true,
    hasPlainCssom: false,
    skipsBetweenFunctions: true,
    hasOldCascade: true,
    cutsSelectorsShort: true,
    readsWrappedSelectors: false,
    keepsVariables: false,
  }
  const found = probeOnce('tree', classes, () => {
    const standardLabels = passes(() => hasStandardLabels(factoryDocument))
    const growsLabels =
      !standardLabels && passes(() => addsLabelAtEachRead(scratchOf(factoryDocument)))
    return {standardLabels, growsLabels}
  })
  return {...safe, ...found}
}

/** Each takes a process some milliseconds, and many test files need none of them. */
const LATE_PROBES = {
  ids: (_, document) => ({keepsStaleIds: !passes(() => followsIdEdits(scratchOf(document)))}),
  defaults: (window, document) => ({stylesProbes: passes(() => stylesProbes(window, document))}),
  cascade: (window, document) => ({
    hasOldCascade: !passes(() => readsOnlyListed(window, document)),
  }),
  variables: (window, document) => ({
    keepsVariables: passes(() => keepsVariables(window, document)),
  }),
  selectors(_, document) {
    // After an odd selector, jsdom 28 can no longer style the elements of that document.
    const scratch = scratchOf(scratchOf(document))
    const matches = (selector: string) => scratch.createElement('p').matches(selector)
    return {
      readsWrappedSelectors: passes(() => readsWrappedSelectors(scratch)),
      skipsBetweenFunctions: !passes(() => !matches(':not(.a).b:not(.c)')),
      cutsSelectorsShort: passes(() => matches('p%.a')),
    }
  },
} satisfies Record<string, (window: HostWindow, document: Document) => Partial<HostQuirks>>

export type LateProbe = keyof typeof LATE_PROBES

/**
 * Call it only while the window's `getComputedStyle` is the host's own. Gives `undefined` while a
 * test's spies would see the probe.
 */
export const probeQuirks = (probe: LateProbe, window: HostWindow, document: Document) =>
  probeOnce(probe, classesOf(document), () => LATE_PROBES[probe](window, document))

/** What this process has found already. */
export const cachedQuirks = (probe: LateProbe | 'tree', fingerprint: string) =>
  cachedProbe<Partial<HostQuirks>>(probe, fingerprint)

function probeOnce(
  name: LateProbe | 'tree',
  classes: HostClasses,
  probe: () => Partial<HostQuirks>,
): Partial<HostQuirks> | undefined {
  const {fingerprint} = classes
  return (
    cachedQuirks(name, fingerprint) ??
    (classes.canProbeUnnoticed() ? cacheProbe(name, fingerprint, probe()) : undefined)
  )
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

function keepsVariables(window: HostWindow, document: Document): boolean {
  const build = (scratch: Document) => {
    const element = scratch.createElement('p')
    element.setAttribute('style', '--a: none; --b: hidden; display: var(--a); visibility: var(--b)')
    return [element, element] as const
  }
  const areKept = (style: CSSStyleDeclaration) =>
    style.getPropertyValue('display') === 'var(--a)' &&
    style.getPropertyValue('visibility') === 'var(--b)'
  return styleInScratch(window, document, build, areKept)
}

/** The engine takes this very selector, with any class name, to be as certain as a plain one. */
function readsWrappedSelectors(scratch: Document): boolean {
  const parent = scratch.createElement('p')
  parent.setAttribute('class', 'a')
  const first = parent.appendChild(scratch.createElement('p'))
  const last = parent.appendChild(scratch.createElement('p'))
  const matches = (element: Element) => element.matches(':where(.a > :not(:last-child))')
  if (!matches(first) || matches(last) || matches(parent)) return false
  // jsdom 27 to 29 keep the earlier answers, so theirs depend on which elements were styled before.
  parent.appendChild(first)
  return matches(last) && !matches(first)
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
