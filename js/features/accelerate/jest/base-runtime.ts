// The runtime that Jest would have used without us: the user's, their preset's, or its own.
import {createRequire} from 'node:module'
import {isAbsolute, join} from 'node:path'
import {requireFromJest} from './installed-jest'
import type {RuntimeSettings} from './runtime-settings'
import type {RuntimeClass} from './types'

export const defaultExport = <T>(exports: T & {__esModule?: boolean; default?: T}): T =>
  exports.__esModule ? (exports.default as T) : exports

/** `runner` is the file that loaded our runtime, and would otherwise have loaded Jest's. */
export function baseRuntime(
  rootDir: string,
  settings: RuntimeSettings,
  runner?: string,
): RuntimeClass {
  const fromProject = createRequire(join(rootDir, 'package.json'))
  const inRoot = (path: string) => path.replace(/^<rootDir>(.*)/, (_, rest) => join(rootDir, rest))
  const custom =
    settings.runtime ?? (settings.preset && presetRuntime(fromProject, inRoot(settings.preset)))
  const base = custom && defaultExport<RuntimeClass>(fromProject(inRoot(custom)))
  // A preset can name our own runtime.
  if (base && !('isAccelerated' in base)) return base

  const fromRunner = runner ? createRequire(runner) : requireFromJest(rootDir)
  return defaultExport<RuntimeClass>((fromRunner ?? fromProject)('jest-runtime'))
}

function presetRuntime(fromProject: NodeJS.Require, name: string): string | undefined {
  const isPath = name.startsWith('.') || isAbsolute(name)
  const stems = [...(isPath ? [name] : []), `${name}/jest-preset`]
  for (const file of stems.flatMap((stem) => [stem, `${stem}.cjs`, `${stem}.mjs`])) {
    try {
      const preset = defaultExport<Record<string, string>>(fromProject(file))
      return preset.runtime ?? preset.moduleLoader
    } catch {
      // Jest has loaded this preset, so it is under another of these names.
    }
  }
  return undefined
}
