// Verify mode's temporary changes to the host, all through its public API.

const LABELABLE = 'button, input, meter, output, progress, select, textarea'

export const documentOf = (node: Node): Document => node.ownerDocument ?? (node as Document)

/** Runs `run` while `target[key]` is `value`. */
export function withProperty<Target extends object, Key extends keyof Target, Result>(
  target: Target,
  key: Key,
  value: Target[Key],
  run: () => Result,
): Result {
  const original = target[key]
  if (original === value || !Reflect.set(target, key, value)) return run()
  try {
    return run()
  } finally {
    target[key] = original
  }
}

/**
 * Clears the host's style caches, with edits that undo each other. Mutation observers see them, so
 * call it only after a difference has been found.
 */
export function clearStyleCaches(node: Node): void {
  const document = documentOf(node)
  document.documentElement?.toggleAttribute('data-ferret-dom-verify')
  document.documentElement?.toggleAttribute('data-ferret-dom-verify')
  // happy-dom also caches what each selector matched, until the document node itself changes.
  document.appendChild(document.createComment('')).remove()
}

/**
 * jsdom's `labels` go on searching the tree that their control was in when they were first read.
 * Nothing public resets that, so while `run` runs, such a control has a current list of its own.
 */
export function withFreshLabels<Result>(node: Node, run: () => Result): Result {
  const root = node.getRootNode() as ParentNode
  const labels = Array.from(root.querySelectorAll('label'))
  const controls = Array.from(root.querySelectorAll<HTMLInputElement>(LABELABLE))
  const overridden = controls.filter((control) => {
    const cached = control.labels
    // Other hosts make a new list each time.
    if (!cached || cached !== control.labels || Object.hasOwn(control, 'labels')) return false
    const value = labels.filter((label) => label.control === control)
    if ((root as HTMLLabelElement).control === control) value.unshift(root as HTMLLabelElement)
    return Reflect.defineProperty(control, 'labels', {value, configurable: true})
  })
  try {
    return run()
  } finally {
    for (const control of overridden) Reflect.deleteProperty(control, 'labels')
  }
}

/** Runs `run`, and tells whether it edited the tree that `node` is in. */
export function watchForEdits<Result>(node: Node, run: () => Result): [Result, boolean] {
  const Observer = documentOf(node).defaultView?.MutationObserver
  // A test's mock of the class may lack any method.
  if (!Observer?.prototype?.takeRecords) return [run(), false]
  const observer = new Observer(() => {})
  const everything = {subtree: true, childList: true, attributes: true, characterData: true}
  observer.observe(node.getRootNode(), everything)
  try {
    return [run(), observer.takeRecords()?.length > 0]
  } finally {
    observer.disconnect()
  }
}
