// `ferret-dom compare -- <test command>`: the user's own suite, on upstream and on us.
import {delimiter, join} from 'node:path'
import {loadAddon} from '../../../host/addon/load'
import {Arguments, UsageError} from '../shared/arguments'
import {DOM, findDependents, isOurs} from '../project/graph'
import {ancestors, findProject} from '../project/project'
import {printError, printLines} from '../shared/output'
import {runBothWays} from './both-ways'
import {reportLines} from './report'
import {summarize} from './summary'

const USAGE = `Usage: ferret-dom compare [--pairs N] [--json] -- <test command>

Runs a Jest or Vitest suite on upstream and on ferret-dom: once each to fill the caches,
then timed. Prints the times, and each test whose outcome differs.

  --pairs N   Time each side N times, in turns, and print the medians (1)
  --json      Print one JSON object

Exit code: 0 if no outcome differs, 1 if one does, 2 if the command could not run or ran no test.

Example:
  ferret-dom compare -- npm test`

export async function compare(words: string[]): Promise<number> {
  const [own, command] = splitAtCommand(words)
  const args = new Arguments(own, {help: 'nothing', json: 'nothing', pairs: 'text'})
  if (args.has('help')) return printLines(USAGE.split('\n')).then(() => 0)
  const pairs = args.count('pairs') ?? 1
  if (!command[0]) throw new UsageError('name a test command, as in "compare -- npm test"')

  const cwd = process.cwd()
  checkInstall(cwd)
  const job = {
    command,
    cwd,
    env: withLocalPrograms(cwd),
    hooks: join(__dirname, 'compare-hooks.js'),
  }
  const summary = summarize(...(await runBothWays(job, pairs)))
  // Set before printing, so that it holds if the reader closes the pipe.
  process.exitCode = summary.same ? 0 : 1
  await printLines(
    args.has('json') ? JSON.stringify(summary, null, 2).split('\n') : reportLines(summary),
  )
  return process.exitCode
}

/**
 * PowerShell and some package managers drop the `--`, so the command may also start at the first
 * word that is not our option.
 */
function splitAtCommand(words: string[]): [string[], string[]] {
  const at = words.findIndex(
    (word, n) => word === '--' || (!word.startsWith('-') && words[n - 1] !== '--pairs'),
  )
  return at < 0 ? [words, []] : [words.slice(0, at), words.slice(words[at] === '--' ? at + 1 : at)]
}

/** If upstream answered on both sides, they would agree and show nothing. */
function checkInstall(cwd: string): void {
  const dependents = findDependents(findProject(cwd).dir)
  const fix = 'Run "ferret-dom doctor" for the fix.'
  if (!dependents.some(isOurs)) {
    throw new Error(`this project does not get ferret-dom as ${DOM}. ${fix}`)
  }
  try {
    loadAddon()
  } catch (cause) {
    throw new Error(`${(cause as Error).message}\n${fix}`, {cause})
  }
  const others = new Set(
    dependents.filter((it) => !isOurs(it)).map((it) => it.manifest.name ?? it.dir),
  )
  if (others.size > 0)
    printError(`${[...others].join(', ')} will use upstream on both sides. ${fix}`)
}

/** Lets the command be plain `jest`, as in a script. */
function withLocalPrograms(cwd: string): NodeJS.ProcessEnv {
  // Windows spells it Path.
  const name = Object.keys(process.env).find((key) => key.toUpperCase() === 'PATH') ?? 'PATH'
  const folders = ancestors(cwd).map((dir) => join(dir, 'node_modules', '.bin'))
  return {[name]: [process.env[name], ...folders].filter(Boolean).join(delimiter)}
}
