// Which options of `accelerate` a runner's resolved configuration has on.
import {SETTINGS_GLOBAL} from './jest/settings'
import {readOptions} from './shared/options'
import {PLUGIN_NAME} from './vitest/settings'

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

const namesOfOn = (parts: object) =>
  Object.entries(parts).flatMap(([name, isOn]) => (isOn === true ? [name] : []))

export function partsInJest({runtime, moduleLoader, globals}: JestProject): string[] {
  if (!OUR_RUNTIME.test(runtime ?? moduleLoader ?? '')) return []
  // The settings name only the parts that are off.
  return namesOfOn({...readOptions(), ...(globals[SETTINGS_GLOBAL] as object)})
}

/** A project with no plugin of its own follows the root's. */
export function partsInVitest(project: VitestProject): string[] {
  const partsOf = ({vite}: VitestProject) =>
    vite.config.plugins.findLast(({name}) => name === PLUGIN_NAME)?.api
  return namesOfOn(partsOf(project) ?? partsOf(project.vitest.getRootProject()) ?? {})
}
