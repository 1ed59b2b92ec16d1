import type {Json} from './addon'
import type {Value} from './generated'

/** Lone surrogates are left as they are, since Rust's parser refuses their escapes. */
export function toJson<T>(message: T): Json<T> {
  const json = JSON.stringify(message)
  if (!json.includes('\\ud')) return json
  return json.replace(/\\(?:\\|u(d[89a-f]..))/g, (escape, hex?: string) =>
    hex ? String.fromCharCode(parseInt(hex, 16)) : escape,
  )
}

export const fromJson = <T>(json: Json<T>): T => JSON.parse(json) as T

export function toValue(value: unknown): Value {
  if (value === undefined) return null
  if (typeof value === 'string' || typeof value === 'boolean') return value
  if (typeof value === 'number' && Number.isFinite(value)) return value
  return {printed: String(value), truthy: Boolean(value)}
}
