// Reports whether each runner is accelerated, with which speed-ups, and the line that turns it on.
import {readFileSync, readdirSync} from 'node:fs'
import {join} from 'node:path'
import type {Acceleration} from '../shared/acceleration'
import type {Runner} from '../shared/results'
import {clearProgress, showStatus} from '../shared/output'
import {DOM} from '../project/graph'
import {readManifest} from '../project/project'
import {configuredSpeedUps, runnerScript} from './runner-config'

const RUNNERS = {
  jest: {title: 'Jest', configs: [/^jest\.config\.\w+$/], advise: jestAdvice},
  vitest: {
    title: 'Vitest',
    configs: [/^vitest\.config\.\w+$/, /^vite\.config\.\w+$/],
    advise: vitestAdvice,
  },
}

/**
 * `dirs` are the packages that get ferret-dom. Acceleration is optional, so this never fails
 * `doctor`.
 */
export function accelerationLines(dirs: string[], acceleration: Acceleration): string[] {
  if (process.env.FERRET_DOM === 'js') return ['Acceleration: off, because FERRET_DOM=js is set.']
  const lines = dirs.flatMap((dir) =>
    (['jest', 'vitest'] as const).flatMap((runner) =>
      describe(dir, runner, dirs.length > 1, acceleration),
    ),
  )
  clearProgress()
  return lines.length > 0 ? ['Acceleration:', ...lines.map((line) => `  ${line}`)] : []
}

function describe(
  dir: string,
  runner: Runner,
  isOneOfMany: boolean,
  acceleration: Acceleration,
): string[] {
  const {title, configs, advise} = RUNNERS[runner]
  const manifest = readManifest(dir)
  const files = readdirSync(dir)
  const [config] = configs.flatMap((pattern) => files.filter((file) => pattern.test(file)))
  // In a workspace, every package can reach a runner that only one of them uses.
  const isUsed =
    runnerScript(dir, runner) ||
    config?.startsWith(runner) ||
    runner in {...manifest, ...manifest.dependencies, ...manifest.devDependencies}
  const support = isUsed && acceleration.status[runner](dir)
  if (!support) return []
  const idleReason = support.parts.idle?.on && acceleration.whyIdleIsOff()
  if (idleReason) support.parts.idle = {on: false, reason: idleReason}

  const name = `${title} ${support.version}${isOneOfMany ? ` in ${dir}` : ''}`
  showStatus(`Reading the configuration of ${name}`)
  let projects: string[][]
  try {
    projects = configuredSpeedUps(dir, runner, acceleration.speedUpsInJest)
  } catch (error) {
    return [`${name}: unknown, because its configuration did not load: ${(error as Error).message}`]
  }

  const accelerated = projects.filter((parts) => parts.length > 0)
  if (accelerated.length === 0)
    return [`${name}: off.`, ...indent(advise(dir, config, support.version))]
  const share = (count: number) =>
    count < projects.length ? ` in ${count} of ${projects.length} projects` : ''
  const parts = Object.entries(support.parts).map(([part, {on, reason}]) => {
    const count = accelerated.filter((parts) => parts.includes(part)).length
    if (count === 0) return `${part}: off, by its option`
    return on ? `${part}: on${share(count)}` : `${part}: off, because ${reason}`
  })
  const rest =
    accelerated.length < projects.length
      ? ['Add it to the configuration of each other project.']
      : []
  return [`${name}: on${share(accelerated.length)}.`, ...indent([...parts, ...rest])]
}

const indent = (lines: string[]) => lines.map((line) => `  ${line}`)

const readText = (file: string) => readFileSync(file, 'utf8')

const WRAP = `  module.exports = require('${DOM}/jest').accelerate(config)`

function jestAdvice(dir: string, config: string | undefined, version: string): string[] {
  const manifestFile = join(dir, 'package.json')
  if (runnerScript(dir, 'jest')?.startsWith('react-scripts')) {
    return [`Add this flag to react-scripts test in ${manifestFile}:`, `  --preset=${DOM}`]
  }
  if (!config || config.endsWith('.json')) {
    const hasPreset = config
      ? /"preset"\s*:/.test(readText(join(dir, config)))
      : readManifest(dir).jest?.preset
    // Jest 27 has no `runtime` option, and a configuration has only one preset.
    if (hasPreset && parseInt(version) < 28) {
      return [`Move the configuration to ${join(dir, 'jest.config.cjs')}, and wrap it:`, WRAP]
    }
    return [
      `Add this to ${config ? join(dir, config) : `"jest" in ${manifestFile}`}:`,
      hasPreset ? `  "runtime": "${DOM}/jest-runtime"` : `  "preset": "${DOM}"`,
    ]
  }
  const file = join(dir, config)
  return [
    `Wrap what ${file} exports:`,
    ...(/^\s*export default\b/m.test(readText(file))
      ? [`  import {accelerate} from '${DOM}/jest'`, '  export default accelerate(config)']
      : [WRAP]),
  ]
}

function vitestAdvice(dir: string, config: string | undefined): string[] {
  return [
    config
      ? `Add the plugin to ${join(dir, config)}:`
      : `Create ${join(dir, 'vitest.config.mjs')}:`,
    `  import {accelerate} from '${DOM}/vitest'`,
    config ? '  plugins: [accelerate()]' : '  export default {plugins: [accelerate()]}',
  ]
}
