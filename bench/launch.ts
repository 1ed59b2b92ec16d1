import {execFileSync} from 'node:child_process'
import {existsSync} from 'node:fs'
import {join} from 'node:path'
import {buildSync} from 'esbuild'

/** Installs what the benchmarks need, and finds the Node that runs them. */
export function prepareNode(): {node: string; version: string} {
  const install = join(__dirname, '../scripts/install-once.mjs')
  execFileSync(process.execPath, [install], {cwd: __dirname, stdio: 'inherit'})
  // jsdom 31 needs a newer Node than the package does.
  const node24 = join(__dirname, 'node_modules/node24/bin/node')
  const node = existsSync(node24) ? node24 : process.execPath
  return {node, version: execFileSync(node, ['--version'], {encoding: 'utf8'}).trim()}
}

/** Bundles a job for plain Node. tsx would transform the hosts' own modules too, and slow them. */
export function bundleJob(name: string): string {
  const outfile = join(__dirname, `.work/${name}.js`)
  buildSync({
    entryPoints: [join(__dirname, `measure/${name}.ts`)],
    outfile,
    bundle: true,
    platform: 'node',
    packages: 'external',
    external: ['../../dist/*'],
    logLevel: 'error',
  })
  return outfile
}
