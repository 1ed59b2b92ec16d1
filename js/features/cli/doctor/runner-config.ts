// Asks a project's runner for its configuration, since a configuration file is code and has to be
// run.
import {spawnSync} from 'node:child_process'
import {createRequire} from 'node:module'
import {dirname, join} from 'node:path'
import {stripVTControlCharacters} from 'node:util'
import type {SpeedUpsIn} from '../shared/acceleration'
import type {Runner} from '../shared/results'
import {readManifest} from '../project/project'

const TIME_LIMIT_MS = 60_000

const NAMED_IN_SCRIPT = {jest: /\b(jest|react-scripts test)\b/, vitest: /\bvitest\b/}

/** The part of the project's test script from the runner's name on. */
export function runnerScript(dir: string, runner: Runner): string | undefined {
  const {test = '', ...others} = readManifest(dir).scripts ?? {}
  return [test, ...Object.values(others)]
    .flatMap((script) => String(script).split(/&&|\|\||;/))
    .map((command) => command.slice(NAMED_IN_SCRIPT[runner].exec(command)?.index ?? Infinity))
    .find(Boolean)
}

/** The value of the script's flag, such as `--config`. */
function flagIn(script: string, names: string): string | undefined {
  const match = new RegExp(`\\s(?:${names})[= ]+(?:"([^"]*)"|'([^']*)'|(\\S+))`).exec(script)
  return match?.slice(1).find((value) => value !== undefined)
}

/** The last JSON object that the process prints. A configuration may print before it. */
function askNode<T>(dir: string, args: string[]): T {
  const {stdout, stderr, error} = spawnSync(process.execPath, args, {
    cwd: dir,
    env: {...process.env, CI: 'true'},
    encoding: 'utf8',
    timeout: TIME_LIMIT_MS,
    maxBuffer: Infinity,
    stdio: ['ignore', 'pipe', 'pipe'],
  })
  if (error) throw error
  const json = /[^]*^(\{$[^]*?^\})$/m.exec(stdout)?.[1]
  if (json) return JSON.parse(json) as T
  const lines = stripVTControlCharacters(stderr)
    .split('\n')
    .filter((line) => line.trim())
  const cause = lines.find((line) => /Error: \S/.test(line)) ?? lines.slice(0, 2).join(' ')
  throw new Error(cause.trim() || 'it printed nothing')
}

function jestProjects(dir: string, script: string, speedUpsInJest: SpeedUpsIn): string[][] {
  const folderOf = (name: string) =>
    dirname(createRequire(join(dir, 'package.json')).resolve(`${name}/package.json`))
  const main = script.startsWith('react-scripts')
    ? join(folderOf('react-scripts'), 'scripts/test.js')
    : join(folderOf('jest'), 'bin/jest.js')
  const flags = Object.entries({config: '--config|-c', preset: '--preset'}).flatMap(
    ([name, names]) => {
      const value = flagIn(script, names)
      return value ? [`--${name}=${value}`] : []
    },
  )
  return askNode<{configs: never[]}>(dir, [main, '--showConfig', ...flags]).configs.map(
    speedUpsInJest,
  )
}

function vitestProjects(dir: string, script: string): string[][] {
  const options = {watch: false, config: flagIn(script, '--config|-c')}
  const code = `
    const {createVitest} = await import('vitest/node')
    const {createRequire} = await import('node:module')
    const hooks = ${JSON.stringify(join(__dirname, 'compare-hooks.js'))}
    const vitest = await createVitest('test', ${JSON.stringify(options)})
    const projects = vitest.projects.map(createRequire(hooks)(hooks).speedUpsInVitest)
    await vitest.close()
    process.stdout.write('\\n' + JSON.stringify({projects}, null, 1) + '\\n', () => process.exit())`
  return askNode<{projects: string[][]}>(dir, ['--input-type=module', '-e', code]).projects
}

/** For each of the runner's projects, the options of `accelerate` that it has on. */
export function configuredSpeedUps(
  dir: string,
  runner: Runner,
  speedUpsInJest: SpeedUpsIn,
): string[][] {
  const script = runnerScript(dir, runner) ?? ''
  return runner === 'jest' ? jestProjects(dir, script, speedUpsInJest) : vitestProjects(dir, script)
}
