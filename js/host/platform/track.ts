// Notes the calls by which a page changes with no mutation record: `showModal`, `showPopover`,
// `attachInternals` and the setters of element references. It wraps public members, so a host's own
// and polyfilled ones are alike to it.
import {call, prototypeIn, read, readUnlessMocked} from '../dom/originals'
import {countWrapperRemovals, prototypesOf, sharedState, wrapMember} from '../dom/wrappers'
import type {WrappedMember} from '../dom/wrappers'
import {listen, trackHover} from './hover'

/** The attribute that each property stands for. */
export const ELEMENT_REFERENCES = {
  ariaLabelledByElements: 'aria-labelledby',
  ariaDescribedByElements: 'aria-describedby',
  popoverTargetElement: 'popovertarget',
  commandForElement: 'commandfor',
}

/** Plain data, since other copies of this module use it too. */
export interface TrackedState {
  /** In the order in which they were shown. Some may have been closed or removed since. */
  modals: WeakMap<Document, Set<Element>>
  popovers: WeakMap<Document, Set<Element>>
  internals: WeakMap<Element, object>
  /** The elements that were given an element reference. Absent until there is one. */
  referrers?: WeakSet<Element>
  hovered: WeakMap<Document, {element?: Element}>
  /** Of `:modal` and `:popover-open`, those that the host has been seen to match. */
  knownSelectors: Record<string, boolean>
  watches: Record<string, WrappedMember | undefined>
}

type Around = (element: Element, args: unknown[], run: () => unknown) => unknown
type Wrap = (className: string, member: string, around: Around) => void

const STATE = Symbol.for('ferret-dom.platformState')

/** Kept on the prototype that a window's elements and documents have in common. */
export function trackedStateOf(node: Node): TrackedState | undefined {
  return (Object.getPrototypeOf(node) as {[STATE]?: TrackedState})[STATE]
}

const isOpen = (dialog: Element) => call(dialog, 'getAttribute', 'open') !== null

function setShown(lists: TrackedState['modals'], element: Element, isShown: boolean): void {
  const document = read(element, 'ownerDocument')
  const shown = lists.get(document) ?? new Set()
  for (const other of shown) if (!read(other, 'isConnected')) shown.delete(other)
  shown.delete(element)
  if (isShown) lists.set(document, shown.add(element))
}

function trackDialogs({modals}: TrackedState, wrap: Wrap): void {
  for (const method of ['show', 'showModal']) {
    wrap('HTMLDialogElement', method, (dialog, _, run) => {
      // Noted first: opening moves the focus, and a listener may query or open another dialog.
      if (!isOpen(dialog)) setShown(modals, dialog, method === 'showModal')
      try {
        return run()
      } finally {
        if (!isOpen(dialog)) setShown(modals, dialog, false)
      }
    })
  }
  wrap('HTMLDialogElement', 'close', (dialog, _, run) => {
    setShown(modals, dialog, false)
    return run()
  })
}

function trackPopovers({popovers}: TrackedState, wrap: Wrap): void {
  /** Light dismiss calls no public method. */
  function noteClosing(this: Element, event: Event) {
    if ((event as ToggleEvent).newState === 'closed') setShown(popovers, this, false)
  }
  for (const method of ['showPopover', 'hidePopover', 'togglePopover']) {
    wrap('HTMLElement', method, (popover, _, run) => {
      let opening: Event | undefined
      const stop = listen(popover, 'beforetoggle', (event) => (opening ??= event))
      try {
        const result = run()
        const isShown = method === 'showPopover' ? !opening?.defaultPrevented : result === true
        setShown(popovers, popover, isShown)
        if (isShown) listen(popover, 'beforetoggle', noteClosing)
        return result
      } finally {
        stop()
      }
    })
  }
}

function trackAria(state: TrackedState, wrap: Wrap): void {
  wrap('HTMLElement', 'attachInternals', (element, _, run) => {
    const internals = run()
    if (typeof internals === 'object' && internals) state.internals.set(element, internals)
    return internals
  })
  for (const property of Object.keys(ELEMENT_REFERENCES)) {
    for (const className of ['HTMLButtonElement', 'HTMLInputElement']) {
      wrap(className, property, (element, _, run) => {
        ;(state.referrers ??= new WeakSet()).add(element)
        return run()
      })
    }
  }
}

/** Call it again after giving the window more of these members. */
export function trackPlatformState(window: object): void {
  const nodePrototype = prototypeIn(window, 'Node')
  if (!nodePrototype) return
  const state = sharedState<TrackedState>(nodePrototype, STATE, () => ({
    modals: new WeakMap(),
    popovers: new WeakMap(),
    internals: new WeakMap(),
    hovered: new WeakMap(),
    knownSelectors: {},
    watches: {},
  }))
  // The member is wrapped where the class has it from, which for `aria*` is `Element`.
  const wrap: Wrap = (className, member, around) => {
    const start = prototypeIn(window, className)
    if (!start || !(member in start)) return
    const owner = [start, ...prototypesOf(start)].find((it) => Object.hasOwn(it, member))
    if (!owner) return
    const key = `${owner === start ? className : 'inherited'} ${member}`
    if (state.watches[key]) countWrapperRemovals([state.watches[key]])
    else state.watches[key] = wrapMember(owner, member, around)
  }
  trackDialogs(state, wrap)
  trackPopovers(state, wrap)
  trackAria(state, wrap)
  const document = readUnlessMocked(window as {document?: Document}, 'document')
  if (document && trackedStateOf(document) === state) trackHover(document, state.hovered)
}
