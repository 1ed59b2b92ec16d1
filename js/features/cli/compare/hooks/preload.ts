// Loaded through NODE_OPTIONS into each Node process of the command, however deep in scripts it is.
// In a runner's process, it adds the flags that name our reporter.
import {realpathSync} from 'node:fs'
import type {Runner} from '../../shared/results'

const MAIN_FILES: [Runner, RegExp][] = [
  ['jest', /\/jest(-cli)?\/bin\/jest(\.js)?$/],
  ['jest', /\/(react-scripts|react-app-rewired|craco(\/dist)?)\/scripts\/test(\.js)?$/],
  ['vitest', /\/vitest\/vitest\.mjs$/],
]

function runnerOf(main = ''): Runner | undefined {
  try {
    main = realpathSync(main)
  } catch {
    // Node also takes a main file without its extension.
  }
  return MAIN_FILES.find(([, pattern]) => pattern.test(main.replaceAll('\\', '/')))?.[0]
}

/** `nodeOption` is the part of NODE_OPTIONS that loaded this. */
export function preload(flags: Record<Runner, string[]>, nodeOption: string): void {
  const {argv, env} = process
  const runner = runnerOf(argv[1])
  if (!runner) return
  // Jest has no flag that overrules `--watch`.
  if (argv.includes('--watch')) argv.splice(argv.indexOf('--watch'), 1)
  argv.splice(argv.includes('--') ? argv.indexOf('--') : argv.length, 0, ...flags[runner])

  // Workers do not need this file, and a runner that a test starts is not part of the suite.
  env.NODE_OPTIONS = env.NODE_OPTIONS?.replace(nodeOption, '').trim()
  if (!env.NODE_OPTIONS) delete env.NODE_OPTIONS
}
