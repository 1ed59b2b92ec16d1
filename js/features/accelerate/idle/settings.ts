/** Names the file of events through which `compare` hears from a runner. */
export const SKIPPED_LOG_VARIABLE = 'FERRET_DOM_SKIPPED_LOG'

/** On a Vitest worker's `process`, from the preload until the setup file calls it. */
export const SKIP_IDLE_TIME = Symbol.for('ferret-dom.skipIdleTime')
