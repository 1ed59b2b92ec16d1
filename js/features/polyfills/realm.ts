// What the polyfills use of a window. happy-dom's windows share their elements' prototypes, so a
// member finds its window through the node. The classes are saved, since Vitest takes its globals
// away while our tasks may still be queued.
import {eventClasses} from './event-classes'
import type {HostWindow} from './members'

function createRealm(window: HostWindow) {
  const {DOMException, Event, MutationObserver, TypeError, getComputedStyle, setTimeout} = window
  return {
    window,
    DOMException,
    Event,
    MutationObserver,
    TypeError,
    setTimeout: setTimeout.bind(window) as Window['setTimeout'],
    /** Without what the polyfills change. */
    hostStyleOf: (element: Element) => getComputedStyle.call(window, element),
    ...eventClasses(window),
  }
}

export type Realm = ReturnType<typeof createRealm>

const realms = new WeakMap<Document, Realm>()
let newest: Realm

export function addRealm(window: HostWindow): Realm {
  realms.set(window.document, (newest = createRealm(window)))
  return newest
}

export function realmOf(node: Node): Realm {
  const document = node.ownerDocument ?? (node as Document)
  const known = realms.get(document)
  if (known) return known
  // A document with no window, such as a template's, borrows the newest.
  return document.defaultView ? addRealm(document.defaultView) : newest
}

export const domException = (node: Node, name: string, message: string): Error =>
  new (realmOf(node).DOMException)(message, name)

export const typeError = (node: Node, message: string): Error =>
  new (realmOf(node).TypeError)(message)

/**
 * A browser's tasks run whether or not timers are fake, yet a test with fake timers may never wait
 * for a real one. So the task runs on whichever clock comes first.
 */
export function queueTask(node: Node, task: () => void): void {
  const {window, setTimeout} = realmOf(node)
  let hasRun = false
  const runOnce = () => {
    if (hasRun) return
    hasRun = true
    task()
  }
  setTimeout(runOnce, 0)
  const current: object = window.setTimeout
  if ('clock' in current || '_isMockFunction' in current) window.setTimeout(runOnce, 0)
}

/** Unlike `queueMicrotask`, fake timers leave this alone. */
export const afterScript = (callback: () => void): void => void Promise.resolve().then(callback)
