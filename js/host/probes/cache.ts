// What probes have found out about a host. Jest loads this module anew for each test file, and the
// host only once, so the findings are kept on one of Node's own modules.
import {version} from '../../../package.json'
import {nodeModule} from '../node/process'

const KEY = Symbol.for(`ferret-dom.probed.${version}`)

/** As JSON, since an object would keep its test file's context alive. */
function findings(): Record<string, string> {
  const holder = nodeModule('util') as {[KEY]?: Record<string, string>}
  if (!holder[KEY]) Reflect.defineProperty(holder, KEY, {value: Object.create(null)})
  return holder[KEY] ?? {}
}

export function cachedProbe<T>(probe: string, fingerprint: string): T | undefined {
  const json = findings()[`${probe} ${fingerprint}`]
  return json === undefined ? undefined : (JSON.parse(json) as T)
}

export function cacheProbe<T>(probe: string, fingerprint: string, finding: T): T {
  findings()[`${probe} ${fingerprint}`] = JSON.stringify(finding)
  return finding
}
