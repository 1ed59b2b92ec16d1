// How `accelerate` tells a worker's runtime what to do. Jest rejects a key of our own in its
// configuration, so the settings travel in `globals`, which is merged with a preset's.
import type {AccelerateOptions} from '../shared/options'
import type {Environment, ProjectConfig} from './types'

export const SETTINGS_GLOBAL = 'ferret-dom/accelerate'

export interface RuntimeSettings extends AccelerateOptions {
  /** The user's own runtime, as they named it. */
  runtime?: string
  /** The user's preset, whose runtime ours may have displaced. */
  preset?: string
}

/** Also removes them from the test's global object. */
export function takeSettings(config: ProjectConfig, environment: Environment): RuntimeSettings {
  const settings = config.globals[SETTINGS_GLOBAL] as RuntimeSettings | undefined
  if (settings) delete environment.global[SETTINGS_GLOBAL]
  return settings ?? {}
}
