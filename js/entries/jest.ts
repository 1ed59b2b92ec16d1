import {join} from 'node:path'
import {accelerateConfig} from '../features/accelerate/jest/config'
import type {AccelerateOptions} from '../features/accelerate/shared/options'

export type {AccelerateOptions}

/** Returns the Jest configuration, accelerated. Takes an object, a promise or a function. */
export function accelerate<Config extends object>(
  config: Config,
  options?: AccelerateOptions,
): Config {
  return accelerateConfig(join(__dirname, 'jest-runtime/build/index.js'), config, options) as Config
}
