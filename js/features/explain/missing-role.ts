// Why a query by role found nothing.
import {getConfig} from 'upstream-dom/dist/config'
import {hasTextCall, roleCalls, STATES} from './calls'
import {FAR, type Diagnosis, type NearMiss} from './near-miss'
import {looseLabels} from './labels'
import {NEAR, WantedText} from './nearness'
import {
  allTexts,
  elementsIn,
  factsAbout,
  innermost,
  isSvgTitle,
  queryAll,
  rawShownTextOf,
  rolesOf,
  shownTextOf,
  TEXT_NOUNS,
} from './page'
import type {ElementText, Failure, Options} from './page'
import {
  clip,
  collapse,
  list,
  printable,
  printAttribute,
  quote,
  tagOf,
} from '../../api/messages/print'
import {isInaccessible, queryNameOf} from '../../api/roles/facts'
import {factAbout, viewOf} from '../../documents/view-of'
import {roleOfInternals} from '../../host/platform/read'
import type {State} from '../../protocol/generated'
import {whyHidden, whyNotRole, whyRecased, whyUnnamed} from './reasons'

/** One way in which an element fails the query. */
type Mismatch = Omit<NearMiss, 'element'>

/** The elements that people expect to have a role, and that may lack it. */
const EXPECTED_TAGS = new Map(
  Object.entries({
    banner: ['header'],
    cell: ['td', 'th'],
    combobox: ['select'],
    complementary: ['aside'],
    contentinfo: ['footer'],
    form: ['form'],
    img: ['img', 'svg'],
    link: ['a'],
    listbox: ['select'],
    region: ['section'],
    search: ['search'],
    textbox: ['input'],
  }),
)

/** An SVG `title` is no element to ask for, but the name of the one that it is in. */
function asTitleOfParent(found: ElementText): ElementText {
  const {element} = found
  const parent = isSvgTitle(element) && element.parentElement
  return parent ? {...found, element: parent, kind: 'Title'} : found
}

/** Under browser semantics a value may also come from the control itself, or from its role. */
function printValuePart(element: Element, part: string): string {
  const attribute = `aria-value${part}`
  if (element.hasAttribute(attribute)) return printAttribute(element, attribute)
  const isKnown = /^(now|min|max|text)$/.test(part)
  const actual = isKnown ? factAbout(element, 'state', {state: `value${part}` as State}) : null
  return actual === null ? `no ${attribute}` : `${part}: ${printable(String(actual))}`
}

class RoleSearch {
  private readonly container: HTMLElement
  private readonly role: string
  private readonly options: Options
  private readonly name: WantedText | undefined
  private readonly wantsShown: boolean
  private readonly isBrowser: boolean
  readonly withRole: HTMLElement[]
  /** The texts of other kinds that are like the wanted name. */
  private readonly lookalikes: ElementText[]
  /** For each element that has the name itself as such a text, what that text is called. */
  private readonly nouns = new Map<HTMLElement, string | undefined>()

  constructor({container, args}: Failure) {
    this.container = container
    this.role = String(args[0])
    this.options = (args[1] ?? {}) as Options
    const {name, hidden = getConfig().defaultHidden} = this.options
    this.name = name === undefined ? undefined : new WantedText(name)
    this.wantsShown = hidden === false
    this.isBrowser = viewOf(container).semantics === 'browser'
    this.withRole = this.filtered({})
    const texts = this.name?.text === undefined ? [] : allTexts(container)
    this.lookalikes = texts
      .filter(({element, text}) => this.name?.resembles(text, element))
      .map(asTitleOfParent)
    for (const {element, kind, text} of [...this.lookalikes].reverse()) {
      if (this.name?.matches(text, element)) this.nouns.set(element, TEXT_NOUNS[kind])
    }
  }

  private filtered(filter: Options): HTMLElement[] {
    const {queryFallbacks} = this.options
    return queryAll('Role', this.container, this.role, {hidden: true, queryFallbacks, ...filter})
  }

  private nameMismatch(element: HTMLElement, actual: string): Mismatch | undefined {
    const {name} = this
    if (!name || name.matches(actual, element)) return undefined
    const distance = name.distanceTo(actual)
    const contrast = () => [
      ...name.contrast('Its name', actual),
      ...(distance === 0 ? whyRecased(element, actual) : []),
      ...(actual ? [] : whyUnnamed(element)),
    ]
    const content = () => collapse(element.textContent ?? '')
    const noun =
      this.nouns.get(element) ??
      (name.text !== undefined && name.matches(content(), element) ? 'text' : undefined)
    const origin = noun ? factAbout(element, 'nameOrigin') : undefined
    if (origin?.whyEmpty === 'hidden') {
      const cause = () => (this.wantsShown ? [] : whyHidden(element))
      return {cost: 0.1, reasons: () => [...cause(), 'It is hidden, so its name is empty.']}
    }
    if (noun && distance > 0) {
      const source = origin?.source?.startsWith('aria-') && origin.source
      const is = `${actual ? quote(actual) : 'empty'}${source ? `, from its ${source}` : ''}`
      const reasons = () => [
        `Its ${noun} matches, but its name is ${is}.`,
        ...(actual ? [] : whyUnnamed(element)),
      ]
      const calls = () =>
        noun === 'text' && !actual && this.isBrowser ? [hasTextCall(this.role, element)] : []
      return {cost: 1, reasons, calls}
    }
    // Such as a button with only an icon, which is a likelier culprit than one with another name.
    if (!actual) return {cost: FAR + NEAR, reasons: contrast}
    return {cost: (distance <= NEAR ? 1 : FAR) + distance, reasons: contrast}
  }

  /** For each filter but the name, the fault of an element that fails it. */
  private filterChecks(): ((element: HTMLElement) => Mismatch | undefined)[] {
    const filters = [...STATES, 'disabled', 'value', 'description', 'hasText']
    return filters
      .filter((filter) => this.options[filter] !== undefined)
      .map((filter) => {
        const passing = new Set(this.filtered({[filter]: this.options[filter]}))
        return (element) => {
          if (passing.has(element)) return undefined
          const reasons = () => this.failed(filter, element)
          if (filter !== 'hasText') return {cost: 1, reasons}
          const distance = new WantedText(this.options.hasText).distanceTo(shownTextOf(element))
          return {cost: 1 + distance, reasons, calls: () => [hasTextCall(this.role, element)]}
        }
      })
  }

  private failed(filter: string, element: HTMLElement): string[] {
    const wanted = this.options[filter]
    if (filter === 'description') {
      return new WantedText(wanted).contrast('Its description', factAbout(element, 'description'))
    }
    if (filter === 'hasText') {
      return new WantedText(wanted).contrast(
        'Its text',
        shownTextOf(element),
        rawShownTextOf(element),
      )
    }
    if (filter === 'value') {
      const parts = Object.keys(wanted as object).map((part) => printValuePart(element, part))
      return [`Its value differs: it has ${parts.join(', ')}.`]
    }
    const actual = factAbout(element, 'state', {state: filter as State})
    const show = (value: unknown) => (typeof value === 'string' ? quote(value) : String(value))
    const has = actual === null ? `no ${filter} state` : `${filter}: ${show(actual)}`
    return [`It has ${has}, and the query asks for ${filter}: ${show(wanted)}.`]
  }

  sameRole(): NearMiss[] {
    const names = this.name ? factsAbout(this.withRole, 'queryName') : []
    const hidden = factsAbout(this.withRole, 'inaccessible')
    const checks = this.filterChecks()
    return this.withRole.flatMap((element, index) => {
      const isHidden = Boolean(hidden[index])
      const mismatches = [
        isHidden && this.wantsShown ? {cost: 0.7, reasons: () => whyHidden(element)} : undefined,
        this.nameMismatch(element, names[index] ?? ''),
        ...checks.map((check) => check(element)),
      ].filter((mismatch) => mismatch !== undefined)
      if (mismatches.length === 0) return []
      const total = mismatches.reduce((sum, {cost}) => sum + cost, 0)
      // Only a name makes it far, however many filters it fails: the summary blames the names.
      const isFar = mismatches.some(({cost}) => cost >= FAR)
      return {
        element,
        cost: isFar ? total : Math.min(total, FAR - NEAR),
        reasons: () => mismatches.flatMap((mismatch) => mismatch.reasons()),
        calls: () => [
          ...mismatches.flatMap((mismatch) => mismatch.calls?.() ?? []),
          ...roleCalls(element, this.role).filter(({options}) => options?.name || !this.name),
        ],
      }
    })
  }

  private otherRole(element: HTMLElement, cost: number, match?: ElementText): NearMiss {
    const isExact = !match || this.name?.matches(match.text, element)
    const reasons = () => {
      const noun = match && `Its ${TEXT_NOUNS[match.kind] ?? 'name'}`
      const role = whyNotRole(element, this.role)
      return [
        noun && isExact ? `${noun} matches. ${role}` : role,
        ...(noun && !isExact ? (this.name?.contrast(noun, match.text, match.raw) ?? []) : []),
        ...(this.wantsShown && isInaccessible(element) ? whyHidden(element) : []),
      ]
    }
    return {element, cost: isExact ? cost : cost + 0.5, reasons}
  }

  /** Elements with the name, or failing that with the text, but not the role. */
  sameName(name: WantedText): NearMiss[] {
    if (name.text === undefined) return []
    const withRole = new Set<Element>(this.withRole)
    const elements = elementsIn(this.container)
    const roles = rolesOf(elements)
    const others = elements.filter((element, index) => roles[index] && !withRole.has(element))
    const names = factsAbout(others, 'queryName')
    const named = others
      .map((element, index) => ({element, kind: 'Role', text: names[index] ?? ''}))
      .filter(({element, text}) => name.resembles(text, element))

    // Text inside a button belongs to the button, and a row has its name from its cells.
    const owners = new Set<Element>([...named.map(({element}) => element), ...withRole])
    const isOwned = (element: Element | null): boolean => {
      while (element && !owners.has(element)) element = element.parentElement
      return element !== null
    }
    const inner = new Set(innermost([...owners]))
    const unnamed = this.lookalikes.filter(({element}) => !isOwned(element))
    const isControl = /box$|^(radio|slider|spinbutton|switch)$/.test(this.role)
    return [
      ...[...named.filter(({element}) => inner.has(element)), ...unnamed].map((match) =>
        this.otherRole(match.element, /^(Role|LabelText)$/.test(match.kind) ? 1.1 : 1.3, match),
      ),
      ...(isControl ? looseLabels(this.container, name, 'name') : []),
    ]
  }

  /** Elements that one might take to have the role: by their tag, or by a role spelled alike. */
  likeRole(): NearMiss[] {
    const tags = [this.role.toLowerCase(), ...(EXPECTED_TAGS.get(this.role) ?? [])]
    const spelling = new WantedText(this.role)
    const withRole = new Set(this.withRole)
    const elements = elementsIn(this.container).filter((element) => !withRole.has(element))
    const roles = rolesOf(elements)
    const implicit = factsAbout(elements, 'implicitRoles')
    const isAlike = (role?: string) =>
      role !== undefined && spelling.distanceTo(role) < 0.3 && !role.includes(this.role)
    return elements
      .filter(
        (element, index) =>
          tags.includes(tagOf(element)) ||
          implicit[index]?.includes(this.role) ||
          roleOfInternals(element) === this.role ||
          element.getAttribute('role')?.split(/\s+/).includes(this.role) ||
          isAlike(roles[index]),
      )
      .map((element) => {
        if (!this.name) return this.otherRole(element, 2)
        return this.otherRole(element, FAR + this.name.distanceTo(queryNameOf(element)))
      })
  }

  summary(): string {
    const {length} = this.withRole
    if (length > 0) {
      const counted = length === 1 ? 'One element has' : `${length} elements have`
      return `${counted} that role, and no name is close.`
    }
    const counts = new Map<string, number>()
    for (const role of rolesOf(elementsIn(this.container))) {
      if (role) counts.set(role, (counts.get(role) ?? 0) + 1)
    }
    if (counts.size === 0) return 'No element in the container has a role.'
    const roles = [...counts].map(([role, count]) => `${printable(clip(role, 30))} (${count})`)
    return `No element has that role. There are: ${list(roles, 15)}.`
  }

  nearMisses(): NearMiss[] {
    return [
      ...this.sameRole(),
      ...(this.name ? this.sameName(this.name) : []),
      ...(this.withRole.length === 0 ? this.likeRole() : []),
    ]
  }
}

export function diagnoseRole(failure: Failure): Diagnosis {
  const search = new RoleSearch(failure)
  return {nearMisses: search.nearMisses(), summary: () => search.summary()}
}
