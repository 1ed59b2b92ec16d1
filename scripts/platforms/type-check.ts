import {join} from 'node:path'
import {run, workFolder} from './tools'
import {rustTriple, usesMusl} from './triples'

/** Two dependencies compile C or assembly, which needs the target's SDK. A type check can do without. */
const NO_C_COMPILER = {TARGET_CC: 'true', TARGET_AR: join(__dirname, 'empty-archive.sh')}

/** conda-forge has no standard library for musl, so it is compiled, which cargo calls unstable. */
const MUSL = {RUSTC_BOOTSTRAP: '1', RUSTFLAGS: '-C target-feature=-crt-static'}

/** Runs Clippy on the addon and the Rust tests, as they would be compiled for `target`. */
export function typeCheck(target: string): void {
  const musl = usesMusl(target)
  run(
    'cargo',
    [
      ...['clippy', '--quiet', '--locked', '--all-targets', '--features', 'addon'],
      ...['--target', rustTriple(target), '--target-dir', workFolder],
      ...(musl ? ['-Zbuild-std'] : []),
      ...['--', '-D', 'warnings'],
    ],
    {...NO_C_COMPILER, ...(musl && MUSL)},
  )
}
