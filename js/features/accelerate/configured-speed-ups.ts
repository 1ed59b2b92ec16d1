// Which options of `accelerate` a runner's resolved configuration has on.
import {SETTINGS_GLOBAL} from './jest/runtime-settings'
import {readOptions} from './shared/options'
import {PLUGIN_NAME} from './vitest/constants'

export interface JestProject {
  runtime?: string
  /** Jest 27's name for `runtime`. */
  moduleLoader?: string
  globals: Record<string, unknown>
}

export interface VitestProject {
  vite: {config: {plugins: readonly {name: string; api?: object}[]}}
  vitest: {getRootProject(): VitestProject}
}

const OUR_RUNTIME = /[\\/]dist[\\/]jest-runtime[\\/]/

const enabledNames = (speedUps: object) =>
  Object.entries(speedUps).flatMap(([name, isOn]) => (isOn === true ? [name] : []))

export function speedUpsInJest({runtime, moduleLoader, globals}: JestProject): string[] {
  if (!OUR_RUNTIME.test(runtime ?? moduleLoader ?? '')) return []
  // The settings list only the speed-ups that are off.
  return enabledNames({...readOptions(), ...(globals[SETTINGS_GLOBAL] as object)})
}

/** A project with no plugin of its own follows the root's. */
export function speedUpsInVitest(project: VitestProject): string[] {
  const speedUpsOf = ({vite}: VitestProject) =>
    vite.config.plugins.findLast(({name}) => name === PLUGIN_NAME)?.api
  return enabledNames(speedUpsOf(project) ?? speedUpsOf(project.vitest.getRootProject()) ?? {})
}
