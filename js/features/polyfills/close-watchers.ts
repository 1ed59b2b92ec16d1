// What Escape closes. https://html.spec.whatwg.org/multipage/interaction.html#close-requests-and-close-watchers
//
// A browser closes in one go all that was opened with no user action between. A test seldom acts
// out the click that led to its page, so here each opening counts as having had one.
import {addDefaultAction} from './default-actions'
import type {HostWindow} from './members'
import {applyChanges} from './open-elements'

export interface Actions {
  /** Returns whether to go on and close. */
  cancel?(isCancelable: boolean): boolean
  close(): void
  isEnabled?(): boolean
}

interface Manager {
  watchers: Watcher[]
  /** A page can refuse one close request for each user action, so Escape twice always closes. */
  canRefuse: boolean
}

const managers = new WeakMap<Document, Manager>()

function managerOf(document: Document): Manager {
  if (!managers.has(document)) managers.set(document, {watchers: [], canRefuse: false})
  return managers.get(document) as Manager
}

export class Watcher {
  private readonly manager: Manager
  private isCancelling = false

  constructor(
    document: Document,
    private readonly actions: Actions,
  ) {
    this.manager = managerOf(document)
    this.manager.watchers.push(this)
    this.manager.canRefuse = true
  }

  get isEnabled(): boolean {
    return this.actions.isEnabled?.() ?? true
  }

  /** A request from the user, unless a script makes it. */
  requestClose({byScript = false} = {}): void {
    if (!this.manager.watchers.includes(this) || this.isCancelling) return
    this.isCancelling = true
    const goesOn = this.actions.cancel?.(byScript || this.manager.canRefuse) ?? true
    this.isCancelling = false
    if (goesOn) this.close()
    else this.manager.canRefuse = false
  }

  close(): void {
    if (!this.manager.watchers.includes(this)) return
    this.destroy()
    this.actions.close()
  }

  destroy(): void {
    this.manager.watchers = this.manager.watchers.filter((watcher) => watcher !== this)
  }
}

const isEscape = (event: Event) => (event as KeyboardEvent).key === 'Escape'

/** `prepare` runs before each close request. */
export function listenForCloseRequests(window: HostWindow, prepare: () => void): void {
  const {document} = window
  const manager = managerOf(document)
  const noteUserAction = (event: Event) => {
    if (!isEscape(event)) manager.canRefuse = true
  }
  for (const type of ['keydown', 'mousedown', 'pointerdown', 'click']) {
    window.addEventListener(type, noteUserAction, true)
  }
  addDefaultAction(window, 'keydown', isEscape, (event) => {
    if (event.defaultPrevented) return
    applyChanges(document)
    prepare()
    const topmost = manager.watchers.at(-1)
    if (topmost?.isEnabled) topmost.requestClose()
  })
}
