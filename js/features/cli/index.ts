// The `ferret-dom` command. Its exit codes are grep's: 0 found, 1 not found, 2 error.
import {version} from '../../../package.json'
import type {Acceleration} from './shared/acceleration'
import {UsageError} from './shared/arguments'
import {compare} from './compare'
import {doctor} from './doctor'
import {HELP} from './shared/help'
import {printError, endOnClosedPipe} from './shared/output'

async function dispatch([command, ...args]: string[], acceleration: Acceleration): Promise<number> {
  if (command === 'doctor') return doctor(args, acceleration)
  if (command === 'compare') return compare(args)
  if (command === '--version' || command === '-v') return print(version)
  if (command === '--help' || command === '-h' || command === 'help') return print(HELP)
  // Loaded late, so that `doctor` works where the engine does not.
  const {COMMANDS, run} = require('./pages/run') as typeof import('./pages/run')
  if (command === undefined || !Object.hasOwn(COMMANDS, command)) {
    const problem = command === undefined ? 'no command given' : `unknown command "${command}"`
    throw new UsageError(`${problem}. Use ${Object.keys(COMMANDS).join(', ')}, doctor or compare.`)
  }
  return run(COMMANDS[command as keyof typeof COMMANDS], args)
}

function print(text: string): number {
  console.log(text)
  return 0
}

export function runCommandLine(words: string[], acceleration: Acceleration): void {
  endOnClosedPipe()
  dispatch(words, acceleration).then(
    (code) => (process.exitCode = code),
    (error: Error) => {
      error.message.split('\n').forEach((line) => printError(line))
      if (error instanceof UsageError) console.error('Try "ferret-dom --help".')
      process.exitCode = 2
    },
  )
}
