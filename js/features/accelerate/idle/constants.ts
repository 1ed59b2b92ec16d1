/** On a Vitest worker's `process`, from the preload until the setup file calls it. */
export const SKIP_IDLE_TIME = Symbol.for('ferret-dom.skipIdleTime')
