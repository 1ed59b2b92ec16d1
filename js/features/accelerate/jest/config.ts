// `accelerate` for Jest: sets our runtime in a configuration and in its projects.
import {
  describeArgument,
  readOptions,
  type AccelerateOptions,
  type SpeedUps,
} from '../shared/options'
import {runtimeOption} from './installed-jest'
import {SETTINGS_GLOBAL, type RuntimeSettings} from './runtime-settings'

interface Config {
  preset?: string | null
  runtime?: string
  moduleLoader?: string
  globals?: Record<string, unknown>
  projects?: unknown
}

const isObject = (value: unknown): value is object =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

export function accelerateConfig(
  runtimePath: string,
  config: unknown,
  options?: AccelerateOptions,
): unknown {
  const speedUps = readOptions(options)

  function convert(value: unknown): unknown {
    if (typeof value === 'function') return (...args: unknown[]) => convert(value(...args))
    if (!isObject(value)) {
      throw new TypeError(
        "accelerate's first argument must be a Jest configuration, or a function that returns " +
          `one, and is ${describeArgument(value)}.`,
      )
    }
    if ('then' in value) return Promise.resolve(value).then(convert)
    // Jest would only warn of an unknown key, and the speed-up would stay on.
    const misplaced = Object.keys(speedUps).find((speedUp) => speedUp in value)
    if (misplaced) {
      throw new TypeError(
        `${misplaced} is an option of accelerate, not of Jest. Pass it in the second argument.`,
      )
    }
    return Object.values(speedUps).includes(true)
      ? withRuntime(value, runtimePath, speedUps)
      : value
  }
  return convert(config)
}

function withRuntime(config: Config, runtimePath: string, speedUps: SpeedUps): Config {
  const option = runtimeOption()
  // A project that is already accelerated keeps its own options.
  if (config[option] === runtimePath) return config

  const result = {...config, [option]: runtimePath}
  const settings: RuntimeSettings = {
    ...Object.fromEntries(Object.entries(speedUps).filter(([, isOn]) => !isOn)),
    ...(config[option] ? {runtime: config[option]} : config.preset && {preset: config.preset}),
  }
  if (Object.keys(settings).length > 0) {
    result.globals = {...config.globals, [SETTINGS_GLOBAL]: settings}
  }
  if (Array.isArray(config.projects)) {
    result.projects = config.projects.map((project: unknown) =>
      isObject(project) ? withRuntime(project, runtimePath, speedUps) : project,
    )
  }
  return result
}
