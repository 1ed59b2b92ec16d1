// Gives a window the dialogs, popovers and ARIA reflection that its host lacks. The published
// polyfills are written for browsers: docs/guide/polyfills.md says how each fails on our hosts.
import {sharedState, wrapMember} from '../../host/dom/wrappers'
import {addElementReflection} from './aria-reflection'
import {closeWatcherClass} from './close-watcher-class'
import {listenForCloseRequests} from './close-watchers'
import {addPopoverStyles} from './computed-style'
import {addDialogs, setUpDialogsOpenedByAttribute} from './dialog'
import {addDialogForms, listenForSubmissions} from './dialog-forms'
import {addElementInternals} from './element-internals'
import {addEventHandlers, callsHandlersByName} from './event-handlers'
import {addCommands, addPopoverTargets, listenForInvokers} from './invokers'
import {listenForLightDismiss} from './light-dismiss'
import type {HostWindow} from './members'
import {blockFocusBehindModals, listenForTab} from './modal-focus'
import {addPopovers} from './popover'
import {refreshBeforeFocus} from './popover-focus'
import {addRealm} from './realm'
import {addPseudoClasses} from './selectors'
import {noteShadowRoot} from './tree'

const INSTALLER = Symbol.for('ferret-dom.polyfills')

type Installer = (window: HostWindow, hasHostStyles: boolean) => void

/** happy-dom's dialog has three methods, which do little but set `open`. */
const featuresLackedBy = (window: HostWindow) => ({
  dialogs: !('requestClose' in window.HTMLDialogElement.prototype),
  popovers: !('showPopover' in window.HTMLElement.prototype),
  commands: !('commandForElement' in window.HTMLButtonElement.prototype),
})

type Lacks = ReturnType<typeof featuresLackedBy>

/** `submit` stays inside a shadow tree, and a closed tree hides the target of `click`. */
function listenOnRoot(root: EventTarget, lacks: Lacks): void {
  if (lacks.dialogs) listenForSubmissions(root)
  if (lacks.popovers || lacks.commands) listenForInvokers(root)
}

function addMembers(window: HostWindow, lacks: Lacks): void {
  if (lacks.dialogs) {
    addDialogs(window)
    addDialogForms(window)
    blockFocusBehindModals(window)
  }
  if (lacks.popovers) {
    addPopovers(window)
    addPopoverTargets(window)
    refreshBeforeFocus(window)
  }
  if (lacks.commands) addCommands(window)
  if (lacks.dialogs || lacks.popovers) addPseudoClasses(window, lacks)
  addElementReflection(window)
  const listens = !callsHandlersByName(window.document.createElement('div'), window.Event)
  addEventHandlers(window.HTMLElement.prototype, ['beforetoggle', 'toggle', 'command'], listens)
  wrapMember(window.Element.prototype, 'attachShadow', (_host, _args, call) => {
    const root = call() as ShadowRoot
    noteShadowRoot(root)
    listenOnRoot(root, lacks)
    return root
  })
}

function addGlobals(window: HostWindow, globals: Record<string, unknown>): void {
  for (const [name, value] of Object.entries(globals)) {
    if (!(name in window))
      Object.defineProperty(window, name, {value, writable: true, configurable: true})
  }
}

function polyfillPrototypes(first: HostWindow): Installer {
  const lacks = featuresLackedBy(first)
  addMembers(first, lacks)
  const ElementInternals = addElementInternals(first)

  const polyfilled = new WeakSet<Document>()

  return (window, hasHostStyles) => {
    if (polyfilled.has(window.document)) return
    polyfilled.add(window.document)
    const {ToggleEvent, CommandEvent} = addRealm(window)
    addGlobals(window, {ToggleEvent, CommandEvent, ElementInternals})
    listenOnRoot(window, lacks)
    if (!lacks.dialogs && !lacks.popovers) return
    addGlobals(window, {CloseWatcher: closeWatcherClass(window)})
    listenForCloseRequests(
      window,
      () => lacks.dialogs && setUpDialogsOpenedByAttribute(window.document),
    )
    listenForLightDismiss(window)
    listenForTab(window)
    if (lacks.popovers) addPopoverStyles(window, hasHostStyles)
  }
}

/**
 * Windows and test files may share their prototypes, and each file loads its own copy of this
 * module. The copy that put the members there holds their state, so it serves the later ones too.
 */
export const installPolyfills: Installer = (window, hasHostStyles) =>
  sharedState(window.HTMLElement.prototype, INSTALLER, () => polyfillPrototypes(window))(
    window,
    hasHostStyles,
  )
