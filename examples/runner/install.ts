import {createHash} from 'node:crypto'
import {
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs'
import {basename, join, relative} from 'node:path'
import {readJson, type App} from './apps'
import {npmOrThrow} from './command'

const dom = '@testing-library/dom'
const generated = ['node_modules', '.next', 'build', 'coverage', 'dist']

/** Installs the locked dependencies in the app's copy, with `tarball`, if any, in upstream's place. */
export async function install(app: App, tarball?: string): Promise<void> {
  copySources(app)
  const manifest = structuredClone(app.manifest)
  if (tarball) manifest.devDependencies[dom] = `file:${relative(app.copy, tarball)}`
  const manifestText = JSON.stringify(manifest, null, 2)
  writeFileSync(join(app.copy, 'package.json'), manifestText)

  const lock = readFileSync(join(app.source, 'package-lock.json'))
  const stamp = createHash('sha256').update(manifestText).update(lock).digest('hex')
  const stampFile = join(app.copy, 'node_modules', '.example-stamp')
  if (!existsSync(stampFile) || readFileSync(stampFile, 'utf8') !== stamp) {
    rmSync(stampFile, {force: true})
    // Not `npm ci`, which refuses the one dependency that differs from the lock file.
    await npmOrThrow(
      ['install', '--include=dev', '--prefer-offline', '--no-audit', '--no-fund'],
      app.copy,
    )
    checkSingleCopy(app, tarball ? 'ferret-dom' : dom)
    writeFileSync(stampFile, stamp)
  }
}

function copySources({source, copy}: App): void {
  mkdirSync(copy, {recursive: true})
  for (const entry of readdirSync(copy)) {
    if (entry !== 'node_modules') rmSync(join(copy, entry), {recursive: true})
  }
  cpSync(source, copy, {recursive: true, filter: (path) => !generated.includes(basename(path))})
}

/** A library with its own copy of upstream would go on using it, and not see `configure`. */
function checkSingleCopy(app: App, expectedName: string): void {
  const {packages} = readJson<{packages: object}>(join(app.copy, 'package-lock.json'))
  const copies = Object.keys(packages).filter((path) => path.endsWith(`node_modules/${dom}`))
  if (copies.length !== 1) {
    throw new Error(`${app.name} has ${copies.length} copies of ${dom}: ${copies.join(', ')}`)
  }
  const {name} = readJson<{name: string}>(join(app.copy, 'node_modules', dom, 'package.json'))
  if (name !== expectedName)
    throw new Error(`${app.name} has ${name} where ${expectedName} belongs`)
}
