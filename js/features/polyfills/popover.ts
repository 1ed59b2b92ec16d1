// https://html.spec.whatwg.org/multipage/popover.html
import {Watcher} from './close-watchers'
import {fixUpFocus, focus, focusedElement, hasFocusWithin, runPopoverFocusingSteps} from './focus'
import {replaceMembers, setOrRemoveAttribute, type HostWindow} from './members'
import {applyChanges, OpenElementWatch} from './open-elements'
import {allowFocusIn, stopAllowingFocusIn} from './popover-focus'
import {domException, queueTask, typeError} from './realm'
import {fireBeforeToggle, queueToggle, takeSource} from './toggle-events'
import {arePopoversHidden, isModal, showingPopovers} from './top-layer'
import {flatAncestors, isElement} from './tree'

type Type = 'auto' | 'hint' | 'manual'

/** A popover that closes when another opens, or on a click outside. */
interface Stacked {
  element: HTMLElement
  /** An auto popover that opens from a hint counts as a hint. */
  type: 'auto' | 'hint'
  /** The popover that this one, or its source, is in. */
  parent: Stacked | undefined
  watcher: Watcher
  previouslyFocused: Element | null
}

interface Popovers {
  /** In the order of opening, in which every hint comes after every auto popover. */
  stack: Stacked[]
  /** How many popovers are being shown or hidden. */
  changesUnderWay: number
}

const popoversByDocument = new WeakMap<Document, Popovers>()
const hiding = new WeakSet<Element>()

function popoversOf(document: Document): Popovers {
  if (!popoversByDocument.has(document)) {
    popoversByDocument.set(document, {stack: [], changesUnderWay: 0})
  }
  return popoversByDocument.get(document) as Popovers
}

function typeFor(attribute: string | null): Type | null {
  if (attribute === null) return null
  const value = attribute.toLowerCase() || 'auto'
  return value === 'auto' || value === 'hint' ? value : 'manual'
}

const typeOf = (element: Element) => typeFor(element.getAttribute('popover'))

export const stackedPopovers = (document: Document): Element[] =>
  popoversOf(document).stack.map((it) => it.element)

function assertPopover(element: Element): void {
  if (typeOf(element)) return
  throw domException(element, 'NotSupportedError', 'The element has no popover attribute.')
}

export const canShow = (element: Element): boolean =>
  element.isConnected && Boolean(element.ownerDocument.defaultView) && !isModal(element)

/** Returns whether the popover is hidden, and throws if it could not be shown. */
function checkHidden(element: Element): boolean {
  assertPopover(element)
  if (showingPopovers.has(element)) return false
  if (canShow(element)) return true
  const cause = isModal(element)
    ? 'is open as a modal dialog'
    : 'is not in a document with a window'
  throw domException(element, 'InvalidStateError', `The popover ${cause}.`)
}

function whileChanging(document: Document, change: () => void): void {
  const popovers = popoversOf(document)
  popovers.changesUnderWay++
  try {
    change()
  } finally {
    popovers.changesUnderWay--
  }
}

/** The topmost stacked popover that one of the elements is in. */
function topmostAround(document: Document, elements: (Element | null)[]): Stacked | undefined {
  const ancestors = elements.flatMap(flatAncestors)
  return popoversOf(document).stack.findLast((it) => ancestors.includes(it.element))
}

const lineageOf = (popover: Stacked | undefined): Stacked[] =>
  popover ? [popover, ...lineageOf(popover.parent)] : []

function hideWhere(document: Document, test: (popover: Stacked) => boolean, how: Hiding): void {
  for (const {element} of popoversOf(document).stack.filter(test).reverse()) hide(element, how)
}

/** Hides the stacked popovers, except for those that `element` is in and their parents. */
export function hideUnrelatedPopovers(document: Document, element: Element | null): void {
  const kept = lineageOf(topmostAround(document, [element]))
  hideWhere(document, (it) => !kept.includes(it), {restoresFocus: false})
}

function show(element: HTMLElement, source: Element | null): void {
  const document = element.ownerDocument
  const popovers = popoversOf(document)
  if (!checkHidden(element)) return
  if (popovers.changesUnderWay > 0) {
    const message = 'A popover cannot be shown while another is being shown or hidden.'
    throw domException(element, 'InvalidStateError', message)
  }
  whileChanging(document, () => {
    if (!fireBeforeToggle(element, 'open', source) || !checkHidden(element)) return
    const ownType = typeOf(element) as Type
    if (ownType !== 'manual') {
      const parent = topmostAround(document, [element, source])
      const type = parent?.type === 'hint' ? 'hint' : ownType
      const kept = lineageOf(parent)
      const makesWay = (it: Stacked) =>
        !kept.includes(it) && (ownType === 'auto' || it.type === 'hint')
      hideWhere(document, makesWay, {restoresFocus: false})
      if (!checkHidden(element)) return
      const previouslyFocused = popovers.stack.length === 0 ? focusedElement(document) : null
      const watcher = new Watcher(document, {close: () => hide(element, {restoresFocus: true})})
      popovers.stack.push({element, type, parent, watcher, previouslyFocused})
    }
    const watch = new OpenElementWatch(element, {
      attribute: {name: 'popover', allows: (value) => typeFor(value) === ownType},
      onChange: (change) =>
        hide(element, {restoresFocus: change !== 'removed', isSilent: change === 'removed'}),
    })
    showingPopovers.set(element, watch)
    allowFocusIn(element)
  })
  if (!showingPopovers.has(element)) return
  runPopoverFocusingSteps(element)
  queueToggle(element, 'open', source)
}

interface Hiding {
  restoresFocus: boolean
  isSilent?: boolean
  source?: Element | null
}

function hide(element: HTMLElement, {source = null, ...how}: Hiding): void {
  if (!showingPopovers.has(element)) return
  const document = element.ownerDocument
  const popovers = popoversOf(document)
  const stacked = popovers.stack.find((it) => it.element === element)
  const isNested = hiding.has(element)
  const isSilent = how.isSilent || isNested
  hiding.add(element)
  whileChanging(document, () => {
    const isAbove = (it: Stacked) => lineageOf(it.parent).includes(stacked as Stacked)
    hideWhere(document, isAbove, {...how, isSilent})
    if (!isSilent && showingPopovers.has(element)) fireBeforeToggle(element, 'closed', source)
  })
  if (!isNested) hiding.delete(element)
  if (!showingPopovers.has(element)) return

  showingPopovers.get(element)?.stop()
  showingPopovers.delete(element)
  stopAllowingFocusIn(element)
  popovers.stack = popovers.stack.filter((it) => it !== stacked)
  stacked?.watcher.destroy()
  if (!isSilent) queueToggle(element, 'closed', source)
  if (!hasFocusWithin(element)) return
  if (how.restoresFocus) focus(stacked?.previouslyFocused)
  queueTask(element, () => fixUpFocus(document))
}

function sourceIn(element: Element, options: unknown): Element | null {
  const {source} = (options ?? {}) as {source?: unknown}
  if (source === undefined) return takeSource(element)
  if (isElement(source)) return source
  throw typeError(element, "The option 'source' is not an element.")
}

function hideByScript(element: HTMLElement): void {
  assertPopover(element)
  hide(element, {restoresFocus: true, source: takeSource(element)})
}

export function addPopovers(window: HostWindow): void {
  replaceMembers(window.HTMLElement.prototype, {
    get popover() {
      return arePopoversHidden() ? null : typeOf(this)
    },
    set popover(value: string | null) {
      setOrRemoveAttribute(this, 'popover', value)
      applyChanges(this.ownerDocument)
    },
    showPopover(options?: unknown) {
      applyChanges(this.ownerDocument)
      show(this, sourceIn(this, options))
    },
    hidePopover() {
      applyChanges(this.ownerDocument)
      hideByScript(this)
    },
    togglePopover(options?: unknown) {
      applyChanges(this.ownerDocument)
      const isDictionary = typeof options === 'object'
      const force = isDictionary ? (options as {force?: unknown} | null)?.force : options
      if (force ?? !showingPopovers.has(this)) show(this, sourceIn(this, options))
      else if (!checkHidden(this)) hideByScript(this)
      return showingPopovers.has(this)
    },
  })
}
