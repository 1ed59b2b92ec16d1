// Publishes the platform packages, then the main one. `napi artifacts` and `napi pre-publish` would
// put every binary into the main package too, and rewrite the checkout's manifest.
import {execFileSync, spawnSync} from 'node:child_process'
import {cpSync, existsSync, mkdtempSync, rmSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {join, resolve} from 'node:path'
import {parseArgs} from 'node:util'
import {binaryName, packageName} from '../js/host/addon/platform'
import {root} from './build/files'
import {formatJson, manifest, TARGETS} from './build/targets'

const {values, positionals: npmArgs} = parseArgs({
  allowPositionals: true,
  options: {binaries: {type: 'string', default: root}, only: {type: 'string'}},
})
const binaries = resolve(values.binaries)
const targets = values.only ? [values.only] : TARGETS

/** Whether the registry has this very package, byte for byte. */
function isPublished(release: string, dir: string): boolean {
  const npm = (...args: string[]) => spawnSync('npm', args, {cwd: dir, encoding: 'utf8'}).stdout
  const hash = npm('view', release, 'dist.integrity', '--prefer-online', ...npmArgs).trim()
  return hash !== '' && npm('pack', '--dry-run', '--json').includes(`"${hash}"`)
}

/** Publishes from a temporary folder, so that the checkout never names an unpublished package. */
function publish(name: string, fill: (dir: string) => void): void {
  const dir = mkdtempSync(join(tmpdir(), 'ferret-dom-publish-'))
  try {
    cpSync(join(root, 'LICENSE'), join(dir, 'LICENSE'))
    fill(dir)
    const release = `${name}@${manifest.version}`
    // npm refuses a version twice, which would keep a release that broke off from being finished.
    if (isPublished(release, dir)) console.log(`${release} is published already.`)
    else execFileSync('npm', ['publish', ...npmArgs], {cwd: dir, stdio: 'inherit'})
  } finally {
    rmSync(dir, {recursive: true})
  }
}

const needed = [
  join(root, 'dist', 'index.js'),
  ...targets.map((target) => join(binaries, binaryName(target))),
]
const missing = needed.filter((file) => !existsSync(file))
if (missing.length > 0) {
  console.error(`Nothing was published. These files are missing:\n${missing.join('\n')}`)
  process.exit(1)
}

for (const target of targets) {
  publish(packageName(target), (dir) => {
    cpSync(join(root, 'npm', target), dir, {recursive: true})
    cpSync(join(binaries, binaryName(target)), join(dir, binaryName(target)))
  })
}

publish(manifest.name, (dir) => {
  const files = (manifest.files as string[]).filter((file) => !file.endsWith('.node'))
  for (const file of [...files, 'README.md']) {
    cpSync(join(root, file), join(dir, file), {recursive: true})
  }
  const published = {
    ...manifest,
    files,
    scripts: undefined,
    devDependencies: undefined,
    optionalDependencies: Object.fromEntries(
      TARGETS.map((target) => [packageName(target), manifest.version]),
    ),
  }
  writeFileSync(join(dir, 'package.json'), formatJson(published))
})
