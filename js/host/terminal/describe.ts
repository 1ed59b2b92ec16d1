// Calls, nodes and values as short text that is safe to print in a terminal.
import {nodeModule} from '../node/process'

const {inspect} = nodeModule('util')

const MAX_NODE_LENGTH = 160

/** Shows control characters, other than line breaks and tabs, as escapes. */
export const printable = (text: string): string =>
  text.replace(
    /(?![\n\t])\p{Cc}/gu,
    (unit) => `\\x${unit.charCodeAt(0).toString(16).padStart(2, '0')}`,
  )

/** The text on one line, cut to `limit` characters. */
export function oneLine(text: string, limit: number): string {
  const line = printable(text.slice(0, limit + 1).replace(/\s*\n\s*/g, ' '))
  return text.length > limit ? `${line.slice(0, limit)}…` : line
}

export const isNode = (value: unknown): value is Node =>
  typeof (value as Node | undefined)?.nodeType === 'number'

export const isOptions = (value: unknown): value is Record<string, unknown> =>
  Object.prototype.toString.call(value) === '[object Object]' && !isNode(value)

export function describeValue(value: unknown, depth = 0): string {
  if (isNode(value)) return oneLine((value as Element).outerHTML ?? value.nodeName, MAX_NODE_LENGTH)
  if (typeof value === 'function') return oneLine(String(value), 80)
  if (!isOptions(value) || depth > 1) return oneLine(inspect(value, {depth: 0}), 200)
  const entries = Object.entries(value).filter(([, item]) => item !== undefined)
  const listed = entries.map(
    ([key, item]) => `${printable(key)}: ${describeValue(item, depth + 1)}`,
  )
  return `{${listed.join(', ')}}`
}

/** Such as `getByRole('button', {name: 'Save'})`. */
export function describeCall(method: string, args: readonly unknown[]): string {
  const given = args.slice(0, 2).filter((arg, index) => index === 0 || arg !== undefined)
  return `${method}(${given.map((arg) => describeValue(arg)).join(', ')})`
}
