// The names and limits that the plugin, the main process and the workers share.

export const PLUGIN_NAME = 'ferret-dom:accelerate'

/** The cache's folder, or empty for none. A worker deletes it before any test can see it. */
export const CACHE_VARIABLE = 'FERRET_DOM_VITEST_CACHE'

/** The file in which a project's workers share their probes. A worker deletes it too. */
export const PROBES_VARIABLE = 'FERRET_DOM_VITEST_PROBES'

/** On `process`, the one object that a worker shares with the contexts of the vm pools. */
export const SAVE_CACHE = Symbol.for('ferret-dom.saveCodeCache')

/**
 * Node has no public way to cache an ES module's code together with the functions that have run,
 * and its hooks cost more than they save. So we patch the loader's internals, in the releases where
 * we know them.
 */
export const usesLoaderInternals = (): boolean => parseInt(process.versions.node) <= 24

export const workerArguments = (preload: string): string[] => [
  ...(usesLoaderInternals() ? ['--expose-internals'] : []),
  '--require',
  preload,
]
