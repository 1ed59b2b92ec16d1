const AsyncFunction = (async () => {}).constructor

/** A script's statement as a function of its scope. */
function compile(code) {
  // Awaiting every step would hand all mutation records to the observers' callbacks.
  const isAsync = code.startsWith('await ')
  return {
    isAsync,
    run: new (isAsync ? AsyncFunction : Function)('scope', `with (scope) {${code}\n}`),
  }
}

/**
 * Whether the host threw half-way through an edit, and left no tree to ask about. happy-dom lets an
 * element into its own shadow root, and version 15 unlinks a node before it finds that it cannot.
 */
const corruptsTree = (host, error) =>
  error instanceof RangeError ||
  (host === 'happy-dom15' && /node to be removed is not a child/.test(error?.message))

module.exports = {corruptsTree, compile}
