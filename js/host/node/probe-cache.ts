// What probes have found out about a host. Jest loads this module anew for each test file, and the
// host only once, so the results are kept on one of Node's own modules.
import {version} from '../../../package.json'
import {nodeModule} from './process'

const KEY = Symbol.for(`ferret-dom.probed.${version}`)

/** Inline styles come from the page, so there is no natural bound. */
const MAX_RESULTS = 10_000

interface Cache {
  size: number
  /** As JSON, since an object would keep its test file's context alive. */
  results: Record<string, string>
}

let known: Cache | undefined

/** `accelerate` passes its results on from one of Vitest's workers to the next. */
export function probeCache(): Cache {
  if (known && known.size < MAX_RESULTS) return known
  const holder = nodeModule('util') as {[KEY]?: Cache}
  const cache = holder[KEY] ?? Object.assign(Object.create(null), {size: MAX_RESULTS})
  if (!holder[KEY]) Reflect.defineProperty(holder, KEY, {value: cache})
  if (cache.size >= MAX_RESULTS) Object.assign(cache, {size: 0, results: Object.create(null)})
  return (known = cache as Cache)
}

export function cachedProbe<T>(probe: string, fingerprint: string): T | undefined {
  const json = probeCache().results[`${probe} ${fingerprint}`]
  return json === undefined ? undefined : (JSON.parse(json) as T)
}

export function cacheProbe<T>(probe: string, fingerprint: string, result: T): T {
  const [cache, key] = [probeCache(), `${probe} ${fingerprint}`]
  if (cache.results[key] === undefined) cache.size++
  cache.results[key] = JSON.stringify(result)
  return result
}
