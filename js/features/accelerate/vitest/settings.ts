// What the plugin, the main process and the workers agree on.

export const PLUGIN_NAME = 'ferret-dom:accelerate'

/** Carries `WorkerSettings` as JSON. A worker deletes it before any test can see it. */
export const SETTINGS_VARIABLE = 'FERRET_DOM_VITEST_WORKER'

export interface WorkerSettings {
  /** Absent when nothing may be kept on disk. */
  cacheFolder?: string
  /** Node's cache takes in the user's own files too, whose V8 coverage it would spoil. */
  useNodeCompileCache: boolean
}

/** On `process`, the one object that a worker shares with the contexts of the vm pools. */
export const SAVE_CACHE = Symbol.for('ferret-dom.saveCodeCache')

export const EXPOSE_INTERNALS = '--expose-internals'

/** The most that one code cache grows to, and that all of them keep from run to run. */
export const MAX_CACHE_BYTES = 256 * 1024 * 1024

/** Node 20 has no public way to cache an ES module's code, and gets no more releases. */
export const usesLoaderInternals = (): boolean => process.versions.node.startsWith('20.')

export const workerArguments = (preload: string): string[] => [
  ...(usesLoaderInternals() ? [EXPOSE_INTERNALS] : []),
  '--require',
  preload,
]
