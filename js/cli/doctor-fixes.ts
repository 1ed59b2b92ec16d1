// The exact lines that point a project at ferret-dom, for each package manager.
import {isAbsolute, relative, resolve, sep} from 'node:path'
import {DOM, type Dependent} from './doctor-graph'
import {
  pnpmReadsManifest,
  readManifest,
  readPnpmSettings,
  type Manifest,
  type Project,
} from './doctor-project'

const declared = (manifest: Manifest, name: string) =>
  manifest.devDependencies?.[name] ?? manifest.dependencies?.[name]

/** Where the project gets ferret-dom from, as a specifier that is valid in any given folder. */
export type Source = (dir: string) => string

export function findSource(project: Project, onOurs: Dependent[]): Source {
  for (const {dir, manifest} of onOurs.filter((dependent) => dependent.own)) {
    const spec = declared(manifest, DOM)
    // A plain range is one that an override has redirected.
    if (spec && /[:/]|\.tgz$/.test(spec)) return movable(spec, dir)
  }
  for (const dir of [project.dir, project.root]) {
    const spec = declared(readManifest(dir), 'ferret-dom')
    if (spec) return movable(/[:/]|\.tgz$/.test(spec) ? spec : `npm:ferret-dom@${spec}`, dir)
  }
  return () => 'file:<path to the ferret-dom tarball>'
}

function movable(spec: string, declaredIn: string): Source {
  const path = /^(?:file:)?([^:]+)$/.exec(spec)?.[1]
  if (!path || !/^file:|^[./]|\.tgz$/.test(spec)) return () => spec
  if (isAbsolute(path)) return () => `file:${path}`
  return (dir) => `file:${relative(dir, resolve(declaredIn, path)).replaceAll(sep, '/')}`
}

const shellWord = (word: string) =>
  /^[\w@/:.+=-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`

export function installFix({manager}: Project, dir: string, source: Source): string[] {
  const command = manager === 'npm' ? 'npm install -D' : `${manager} add -D`
  return [`In ${dir}, run:`, `  ${command} ${shellWord(`${DOM}@${source(dir)}`)}`]
}

/**
 * npm does not apply a new override to a copy that is already in the lock file: it keeps the copy, or
 * looks for the tarball in the library's own folder. So the libraries have to be installed anew.
 */
function npmReinstall(root: string, libraries: Dependent[]): string {
  const manifest = readManifest(root)
  const names = [...new Set(libraries.map((library) => library.manifest.name ?? ''))]
  if (names.length === 0 || manifest.workspaces || !names.every((it) => declared(manifest, it))) {
    return 'rm -rf node_modules package-lock.json && npm install'
  }
  const installs = names.map((name) => {
    const range = declared(manifest, name) as string
    const flags = `${manifest.devDependencies?.[name] ? ' -D' : ''}${/^\d+\.\d+\.\d/.test(range) ? ' -E' : ''}`
    return `npm install${flags} ${shellWord(`${name}@${range}`)}`
  })
  return [`npm uninstall ${names.map(shellWord).join(' ')}`, ...installs].join(' && ')
}

/** `libraries` are those that have a copy of their own. */
export function overrideFix(
  {manager, root}: Project,
  source: Source,
  libraries: Dependent[],
): string[] {
  const entry = `{"${DOM}": ${JSON.stringify(manager === 'npm' ? `$${DOM}` : source(root))}}`
  const fix = (file: string, line: string, existing: unknown) => [
    `${existing ? 'Merge this into' : 'Add this to'} ${resolve(root, file)}:`,
    `  ${line}`,
    `Then run: ${manager === 'npm' ? npmReinstall(root, libraries) : `${manager} install`}`,
  ]
  const {overrides, resolutions, pnpm} = readManifest(root)
  if (manager === 'npm') return fix('package.json', `"overrides": ${entry}`, overrides)
  if (manager === 'yarn') return fix('package.json', `"resolutions": ${entry}`, resolutions)
  if (pnpmReadsManifest(root)) return fix('package.json', `"pnpm": {"overrides": ${entry}}`, pnpm)
  return fix('pnpm-workspace.yaml', `overrides: ${entry}`, readPnpmSettings(root).overrides)
}

/** npm's `$name` override refers to the root's own dependency, so the root has to have one. */
export const rootLacksDependency = ({manager, root}: Project): boolean =>
  manager === 'npm' && !declared(readManifest(root), DOM)
