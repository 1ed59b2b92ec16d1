// Identifies one install of the hosts. A version would not do: a host's styles also follow from its
// dependencies, and from any patch that a project applies to them.
import {createHash} from 'node:crypto'
import {existsSync, readdirSync, readFileSync, realpathSync, statSync} from 'node:fs'
import {dirname, join} from 'node:path'

const IS_LOADED = /\.([cm]?js|json|css)$/

export function findPackage(name: string, from: string): string | undefined {
  const folder = join(from, 'node_modules', name)
  if (existsSync(folder)) return realpathSync(folder)
  return dirname(from) === from ? undefined : findPackage(name, dirname(from))
}

function withDependencies(hosts: string[]): Set<string> {
  const folders = new Set(hosts)
  for (const folder of folders) {
    const manifest = readFileSync(join(folder, 'package.json'), 'utf8')
    const {dependencies = {}} = JSON.parse(manifest) as {dependencies?: object}
    for (const name of Object.keys(dependencies)) {
      const found = !name.startsWith('@types/') && findPackage(name, folder)
      if (found) folders.add(found)
    }
  }
  return folders
}

function filesIn(folder: string): string[] {
  return readdirSync(folder, {withFileTypes: true}).flatMap((entry) => {
    const path = join(folder, entry.name)
    if (entry.isDirectory()) return entry.name === 'node_modules' ? [] : filesIn(path)
    return IS_LOADED.test(entry.name) ? [path] : []
  })
}

/** Of those `hosts` that the package in `importer` would load. `undefined` if it finds none. */
export function hostStamp(hosts: string[], importer: string, dist: string): string | undefined {
  const folders = hosts.flatMap((name) => findPackage(name, importer) ?? [])
  if (folders.length === 0) return undefined
  const hash = createHash('sha256').update(process.version)
  for (const file of [join(dist, 'core.js'), ...[...withDependencies(folders)].flatMap(filesIn)]) {
    const {size, mtimeMs, ctimeMs} = statSync(file)
    hash.update(`${file} ${size} ${mtimeMs} ${ctimeMs}\n`)
  }
  return hash.digest('hex')
}
