import {execFileSync, spawnSync} from 'node:child_process'
import {join} from 'node:path'
import {root} from '../build/files'

/** Holds all that these scripts build or fetch, apart from the checkout's own build. */
export const workFolder = join(root, 'target', 'platforms')

/** Runs a program with its output shown, and throws if it fails. */
export function run(program: string, args: string[], env: NodeJS.ProcessEnv = {}): void {
  const {status, error} = spawnSync(program, args, {
    cwd: root,
    env: {...process.env, ...env},
    stdio: 'inherit',
  })
  if (status !== 0) throw new Error(`${program} ${args.join(' ')} failed. ${error?.message ?? ''}`)
}

/** Installs this folder's `package.json`. */
export function installTools(): void {
  execFileSync(process.execPath, [join(root, 'scripts', 'install-once.mjs')], {
    cwd: __dirname,
    stdio: 'inherit',
  })
}
