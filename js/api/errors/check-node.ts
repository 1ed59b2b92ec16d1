const NODE_KINDS: Record<number, string> = {3: 'a text node', 8: 'a comment', 9: 'a document'}

function describe(value: unknown): string {
  if (value === null || value === undefined) return String(value)
  if (Array.isArray(value)) return 'an array'
  const {nodeType, then} = value as {nodeType?: number; then?: unknown}
  if (typeof then === 'function') return 'a promise, which may lack an await'
  if (nodeType) return NODE_KINDS[nodeType] ?? 'another kind of node'
  return typeof value === 'object' ? 'an object that is no node' : `a ${typeof value}`
}

/** Returns an argument of a public function, if it is an element or has another of `nodeTypes`. */
export function checkNode<T extends Node>(value: T, caller: string, nodeTypes = [1]): T {
  if (nodeTypes.includes(value?.nodeType)) return value
  throw new TypeError(`${caller} expected an element but got ${describe(value)}.`)
}
