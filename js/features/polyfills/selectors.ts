// `:modal` and `:popover-open` in `matches`, `closest` and `querySelector`. Marking open elements
// with an attribute would be simpler, but it would show in snapshots and wake every observer.
import {prototypesOf, wrapMember} from '../../host/dom/wrappers'
import type {HostWindow} from './members'
import {logicalPseudoClass, parseSelectorList, type Complex} from './selector-syntax'
import {isModal, isShowingPopover} from './top-layer'

interface Context {
  scope: Node
  /** Matches as the host does, which knows of nothing that is open. */
  isAllClosed?: boolean
}

const states = new Map<string, (element: Element) => boolean>()

const isOurs = (part: string): boolean =>
  states.has(part.toLowerCase()) || hasState(logicalPseudoClass(part)?.[1])

/** Whether the selector has one of our pseudo-classes, outside any string or escape. */
export const hasState = (selector: unknown): selector is string =>
  typeof selector === 'string' &&
  /:(modal|popover-open)/i.test(selector) &&
  parseSelectorList(selector).some((complex) => complex.some(({parts}) => parts.some(isOurs)))

const descendantsOf = (root: ParentNode) => Array.from(root.querySelectorAll('*'))

function matchesPart(element: Element, part: string, context: Context): boolean {
  const {scope, isAllClosed} = context
  if (part === ':scope') return element === ((scope as Document).documentElement ?? scope)
  const [name, argument] = logicalPseudoClass(part) ?? []
  if (argument === undefined)
    return !isAllClosed && Boolean(states.get(part.toLowerCase())?.(element))
  const list = parseSelectorList(argument)
  if (name !== 'has') return matchesList(element, list, context) !== (name === 'not')
  const relative = list.map((complex) => [{combinator: ' ', parts: [':scope']}, ...complex])
  const candidates = descendantsOf(element.parentNode ?? element)
  return candidates.some((candidate) =>
    matchesList(candidate, relative, {...context, scope: element}),
  )
}

/** The elements that the combinator leads back to. */
function precedingBy(combinator: string, element: Element): Element[] {
  const step = /[+~]/.test(combinator) ? 'previousElementSibling' : 'parentElement'
  const found = []
  for (let each = element[step]; each; each = each[step]) found.push(each)
  return /[+>]/.test(combinator) ? found.slice(0, 1) : found
}

export function matchesComplex(element: Element, complex: Complex, context: Context): boolean {
  const last = complex.at(-1)
  if (!last) return false
  const ours = last.parts.filter((part) => part === ':scope' || isOurs(part))
  const rest = last.parts.filter((part) => !ours.includes(part)).join('')
  if (rest && !element.matches(rest)) return false
  if (!ours.every((part) => matchesPart(element, part, context))) return false
  const before = complex.slice(0, -1)
  if (before.length === 0) return true
  return precedingBy(last.combinator, element).some((it) => matchesComplex(it, before, context))
}

const matchesList = (element: Element, list: Complex[], context: Context) =>
  list.some((complex) => matchesComplex(element, complex, context))

/** No script can make a `NodeList`. */
const asNodeList = (elements: Element[]) =>
  Object.defineProperty(elements, 'item', {value: (index: number) => elements[index] ?? null})

function closest(element: Element, test: (element: Element) => boolean): Element | null {
  return [element, ...precedingBy(' ', element)].find(test) ?? null
}

type Method = (target: Element, test: (element: Element) => boolean) => unknown

const METHODS: Record<string, Method> = {
  matches: (element, test) => test(element),
  closest,
  querySelector: (root, test) => descendantsOf(root).find(test) ?? null,
  querySelectorAll: (root, test) => asNodeList(descendantsOf(root).filter(test)),
}

export function addPseudoClasses(window: HostWindow, lacks: {dialogs: boolean; popovers: boolean}) {
  if (lacks.dialogs) states.set(':modal', isModal)
  if (lacks.popovers) states.set(':popover-open', isShowingPopover)
  const {document} = window
  const samples = [document, document.createDocumentFragment(), document.createElement('div')]
  for (const prototype of new Set(samples.flatMap(prototypesOf))) {
    for (const [name, method] of Object.entries(METHODS)) {
      wrapMember(prototype, name, (target: Element, [selector], call) => {
        if (!hasState(selector)) return call()
        const list = parseSelectorList(selector)
        return method(target, (element) => matchesList(element, list, {scope: target}))
      })
    }
  }
}
