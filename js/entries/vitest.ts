import {join} from 'node:path'
import {readOptions, type AccelerateOptions} from '../features/accelerate/shared/options'
import {PLUGIN_NAME} from '../features/accelerate/vitest/constants'

export type {AccelerateOptions}

/** A Vite plugin that makes Vitest's workers do less work, and never idle. */
export function accelerate(options?: AccelerateOptions): {name: string} {
  const speedUps = readOptions(options)
  if (!Object.values(speedUps).includes(true)) return {name: PLUGIN_NAME, ...{api: speedUps}}
  // Unlike `configureVitest`, a global setup also runs for a root that only lists projects.
  const globalSetup = [join(__dirname, 'vitest-global-setup.js')]
  return {name: PLUGIN_NAME, ...{api: speedUps, config: () => ({test: {globalSetup}})}}
}
