// Builds the addon and puts it where the loader looks. ADDON_PROFILE=quick compiles sooner.
// An install from git runs this, so it uses cargo alone. Releases use `napi build`: see platforms/.
import {spawnSync} from 'node:child_process'
import {readFileSync} from 'node:fs'
import {join} from 'node:path'
import {binaryName, platformNames} from '../js/host/addon/platform'
import {root, writeOutput} from './build/files'

function stop(message: string): never {
  console.error(message)
  process.exit(1)
}

function hostTriple(): string {
  const {stdout, status} = spawnSync('rustc', ['-vV'], {encoding: 'utf8'})
  const triple = status === 0 && /^host: (.+)$/m.exec(stdout)?.[1]
  if (triple) return triple
  const needed = /^rust-version = "(.+)"/m.exec(readFileSync(join(root, 'Cargo.toml'), 'utf8'))?.[1]
  return stop(
    `Building ferret-dom from source needs Rust ${needed} or later, and rustc did not run.\n` +
      'Install Rust from https://rustup.rs, or install a ferret-dom tarball, which needs no build.',
  )
}

const musl = hostTriple().includes('musl')
const profile = process.env.ADDON_PROFILE || 'release'
const cargo = spawnSync(
  'cargo',
  [
    ...['build', '--lib', '--locked', '--features', 'addon', '--profile', profile],
    '--message-format=json-render-diagnostics',
  ],
  {
    cwd: root,
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'inherit'],
    maxBuffer: Infinity,
    // musl targets link statically by default, and so cannot produce a shared library.
    env: musl
      ? {...process.env, RUSTFLAGS: `${process.env.RUSTFLAGS ?? ''} -C target-feature=-crt-static`}
      : process.env,
  },
)
if (cargo.status !== 0) stop(`cargo could not build the addon. ${cargo.error?.message ?? ''}`)

const library = cargo.stdout
  .trim()
  .split('\n')
  .flatMap((line) => (JSON.parse(line) as {filenames?: string[]}).filenames ?? [])
  .find((file) => /ferret_dom\.(so|dylib|dll)$/.test(file))
if (!library) stop('cargo built no shared library.')

const [platform, muslPlatform = platform] = platformNames()
writeOutput(binaryName(musl ? muslPlatform : platform), readFileSync(library))
