// Runs code as a browser runs an event's default action: after every listener, wherever the event
// stops. A wrapper of `dispatchEvent` would not do, as jsdom bypasses it for its own events.
import {afterScript} from './realm'

/** `path` starts at the innermost target, even in a closed shadow tree. */
export type DefaultAction = (event: Event, path: EventTarget[]) => void

const pending = new WeakMap<Event, {path: EventTarget[]; detach(): void}>()

function awaitLastListener(event: Event, action: DefaultAction): void {
  const {type} = event
  const path = [...event.composedPath()]
  const earlier = pending.get(event)
  // Each root on the way sees the event, and a closed one sees more of its path.
  if (earlier && earlier.path.length >= path.length) return
  earlier?.detach()

  const last = event.bubbles ? path.at(-1) : path[0]
  const onCapture = (seen: Event) => {
    if (seen === event && event.cancelBubble) finish()
  }
  const onBubble = (seen: Event) => {
    if (seen === event && (event.cancelBubble || event.currentTarget === last)) finish()
  }
  const detach = () => {
    for (const target of path) {
      target.removeEventListener(type, onCapture, true)
      target.removeEventListener(type, onBubble)
    }
    pending.delete(event)
  }
  const finish = () => {
    if (pending.get(event)?.path !== path) return
    detach()
    action(event, path)
  }
  pending.set(event, {path, detach})
  for (const target of path) {
    target.addEventListener(type, onCapture, true)
    target.addEventListener(type, onBubble)
  }
  // After `stopImmediatePropagation`, no listener of ours is called.
  afterScript(finish)
}

/** `concerns` spares the events that can have no default action. */
export function addDefaultAction(
  root: EventTarget,
  type: string,
  concerns: (event: Event) => boolean,
  action: DefaultAction,
): void {
  const listener = (event: Event) => {
    if (concerns(event)) awaitLastListener(event, action)
  }
  root.addEventListener(type, listener, true)
}
