import type {Page} from 'playwright-core'
import {loadFerret, loadHosts} from '../support'
import {plainRole, readAccessibility, type ChromiumFacts, type Facts} from './accessibility'
import {settle} from './browser'
import {copyPage, INDEX} from './copy'
import {kindOf} from './known'
import {pastePage} from './paste'

const FACTS = ['hidden', 'role', 'name', 'description', 'expanded'] as const
export type Fact = (typeof FACTS)[number]

export interface Difference {
  fact: Fact
  element: Element
  ours: Facts
  theirs: ChromiumFacts
}

export class Tally {
  readonly compared = {hidden: 0, role: 0, name: 0, description: 0, expanded: 0}
  readonly agreed = {...this.compared}
  /** The elements on which either side has a role or a name, and those on which both are the same. */
  readonly elements = {compared: 0, agreed: 0}
  /** Examples of differences, by their known cause. Those with none are under `''`. */
  readonly differences = new Map<string, string[]>()
}

function describe({fact, element, ours, theirs}: Difference): string {
  const inShadow = (element.getRootNode() as ShadowRoot).host
  const box = (inShadow ?? element).closest('[data-case]')
  const context = box?.getAttribute('data-case') ?? (inShadow && `<${inShadow.localName}>`)
  const tag = (element.cloneNode() as Element).outerHTML.replace(/<\/[^<]*$/, '')
  const [our, their] = [ours, theirs].map((facts) => JSON.stringify(facts[fact]))
  const line = `${fact} of ${tag}: ours ${our}, Chromium's ${their} (${theirs.detail})`
  return context ? `${line}\n      in ${context}` : line
}

/** What is empty on both sides is not counted: it would only pad the score. */
function factsToCompare(ours: Facts, theirs: Facts): Fact[] {
  const hasRole = Boolean(ours.role || theirs.role)
  const bothShow = !ours.hidden && !theirs.hidden
  return FACTS.filter((fact) => {
    if (fact === 'hidden') return hasRole || Boolean(ours.name || theirs.name)
    return bothShow && Boolean(ours[fact] || theirs[fact])
  })
}

/** A hidden element has neither a role nor a name. */
function tallyElement({elements}: Tally, ...sides: [Facts, Facts]): void {
  const [ours, theirs] = sides.map(({hidden, role, name}) =>
    hidden || !(role || name) ? '' : `${role} "${name}"`,
  )
  if (ours || theirs) elements.compared++
  if (ours && ours === theirs) elements.agreed++
}

/** The state of a popover's button, as a query's filter sees it. */
function expandedOf(ferret: ReturnType<typeof loadFerret>, element: Element): string {
  if (!isPopoverButton(element)) return ''
  const container = element.parentNode as HTMLElement
  const has = (expanded: boolean) =>
    ferret.queryAllByRole(container, 'button', {expanded}).includes(element as HTMLElement)
  return String([true, false].find(has) ?? '')
}

const isPopoverButton = (element: Element) =>
  element.hasAttribute('popovertarget') || element.hasAttribute('commandfor')

const MAX_ATTEMPTS = 10

/** A page's timers run while it is read, so this tries again if the page changed meanwhile. */
async function readUnchanged(page: Page): Promise<{copy: string; chromium: ChromiumFacts[]}> {
  for (let reading = 0; reading < MAX_ATTEMPTS; reading++) {
    const copy = await page.evaluate(copyPage, INDEX)
    const [result] = await Promise.allSettled([readAccessibility(page)])
    if ((await page.evaluate(copyPage, INDEX)) === copy) {
      if (result.status === 'rejected') throw result.reason
      return {copy, chromium: result.value}
    }
    await settle(page)
  }
  throw new Error(`The page changed during each of ${MAX_ATTEMPTS} readings.`)
}

/** Compares the page as it is now with a copy of it on `host`. */
export async function compare(page: Page, host: string, tally: Tally): Promise<void> {
  const [ferret, hosts] = [loadFerret(), loadHosts()]
  const {copy, chromium} = await readUnchanged(page)
  const window = hosts.openWindow(host)
  hosts.addPolyfills(window)
  for (const [index, element] of pastePage(copy, window).entries()) {
    const theirs = chromium[index] as ChromiumFacts
    if (!isPopoverButton(element)) theirs.expanded = ''
    const ours = {
      hidden: ferret.isInaccessible(element),
      role: plainRole(ferret.computeRole(element)),
      name: ferret.computeAccessibleName(element),
      description: ferret.computeAccessibleDescription(element),
      expanded: expandedOf(ferret, element),
    }
    tallyElement(tally, ours, theirs)
    for (const fact of factsToCompare(ours, theirs)) {
      tally.compared[fact]++
      if (ours[fact] === theirs[fact]) {
        tally.agreed[fact]++
        continue
      }
      const difference = {fact, element, ours, theirs}
      const kind = kindOf(difference)
      tally.differences.set(kind, [...(tally.differences.get(kind) ?? []), describe(difference)])
    }
  }
  await hosts.closeWindow(window)
}
