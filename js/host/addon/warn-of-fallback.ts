import {nodeModule} from '../node/process'

const WARNED = Symbol.for('ferret-dom.warned')

/** Says why upstream answers, once per process or worker. */
export function warnOfFallback(error: Error): void {
  // Jest gives each test file new globals and modules, but Node's own modules outlive them.
  const persistent = nodeModule('util') as {[WARNED]?: true}
  if (persistent[WARNED]) return
  Object.defineProperty(persistent, WARNED, {value: true})
  console.warn(
    `${error.message}\nUpstream's slower JavaScript answers instead. ` +
      'Run `npx ferret-dom doctor` for the fix, or set FERRET_DOM=js to silence this warning.',
  )
}
