// The exact lines that point a project at ferret-dom, for each package manager.
import {isAbsolute, relative, resolve, sep} from 'node:path'
import {DOM, type Dependent} from '../project/graph'
import {
  pnpmReadsManifest,
  readManifest,
  readPnpmSettings,
  type Manifest,
  type Project,
} from '../project/project'
import {commandLine} from './shell'

const declared = (manifest: Manifest, name: string) =>
  manifest.devDependencies?.[name] ?? manifest.dependencies?.[name]

/** Where the project gets ferret-dom from, as a specifier that is valid in any given folder. */
export type SpecifierFor = (dir: string) => string

export function findSpecifier(project: Project, onOurs: Dependent[]): SpecifierFor {
  for (const {dir, manifest} of onOurs.filter((dependent) => dependent.own)) {
    const spec = declared(manifest, DOM)
    // A plain range is one that an override has redirected.
    if (spec && /[:/]|\.tgz$/.test(spec)) return relocatable(spec, dir)
  }
  for (const dir of [project.dir, project.root]) {
    const spec = declared(readManifest(dir), 'ferret-dom')
    if (spec) return relocatable(/[:/]|\.tgz$/.test(spec) ? spec : `npm:ferret-dom@${spec}`, dir)
  }
  return () => 'file:<path to the ferret-dom tarball>'
}

function relocatable(spec: string, declaredIn: string): SpecifierFor {
  const path = /^(?:file:)?([^:]+)$/.exec(spec)?.[1]
  if (!path || !/^file:|^[./]|\.tgz$/.test(spec)) return () => spec
  if (isAbsolute(path)) return () => `file:${path.replaceAll(sep, '/')}`
  return (dir) => `file:${relative(dir, resolve(declaredIn, path)).replaceAll(sep, '/')}`
}

export function installFix({manager}: Project, dir: string, specifierFor: SpecifierFor): string[] {
  const spec = specifierFor(dir)
  const command = commandLine([
    manager,
    manager === 'npm' ? 'install' : 'add',
    '-D',
    `${DOM}@${spec}`,
  ])
  if (command) return [`In ${dir}, run:`, `  ${command}`]
  const field = readManifest(dir).dependencies?.[DOM] ? 'dependencies' : 'devDependencies'
  return [
    `Merge this into ${resolve(dir, 'package.json')}:`,
    `  "${field}": {"${DOM}": ${JSON.stringify(spec)}}`,
    `Then run: ${manager} install`,
  ]
}

/** The command that puts a library back as the manifest has it, if there is one. */
function npmInstallAgain(manifest: Manifest, library: Manifest): string | undefined {
  const {name = '', version} = library
  const range = declared(manifest, name)
  if (!range) return undefined
  const flags = [
    ...(manifest.devDependencies?.[name] ? ['-D'] : []),
    ...(/^\d+\.\d+\.\d/.test(range) ? ['-E'] : []),
  ]
  // cmd.exe would drop the caret. npm puts one in front of a plain version.
  const spec = /^\^[\w.-]+$/.test(range) ? version : range
  return commandLine(['npm', 'install', ...flags, `${name}@${spec}`])
}

/**
 * npm does not apply a new override to a copy that is already in the lock file: it keeps the copy, or
 * looks for the tarball in the library's own folder. So the libraries have to be installed anew.
 */
function npmReinstall(root: string, libraries: Dependent[]): string[] {
  const manifest = readManifest(root)
  const byName = new Map(
    libraries.map((library) => [library.manifest.name ?? '', library.manifest]),
  )
  const commands = [
    commandLine(['npm', 'uninstall', ...byName.keys()]),
    ...[...byName.values()].map((library) => npmInstallAgain(manifest, library)),
  ]
  if (byName.size === 0 || manifest.workspaces || commands.includes(undefined)) {
    return [`Delete package-lock.json and each node_modules in ${root}.`, 'Then run: npm install']
  }
  return ['Then run:', ...commands.map((command) => `  ${command}`)]
}

/** `libraries` are those that have a copy of their own. */
export function overrideFix(
  {manager, root}: Project,
  specifierFor: SpecifierFor,
  libraries: Dependent[],
): string[] {
  const entry = `{"${DOM}": ${JSON.stringify(manager === 'npm' ? `$${DOM}` : specifierFor(root))}}`
  const fix = (file: string, line: string, existing: unknown) => [
    `${existing ? 'Merge this into' : 'Add this to'} ${resolve(root, file)}:`,
    `  ${line}`,
    ...(manager === 'npm' ? npmReinstall(root, libraries) : [`Then run: ${manager} install`]),
  ]
  const {overrides, resolutions, pnpm} = readManifest(root)
  if (manager === 'npm' || manager === 'bun')
    return fix('package.json', `"overrides": ${entry}`, overrides)
  if (manager === 'yarn') return fix('package.json', `"resolutions": ${entry}`, resolutions)
  if (pnpmReadsManifest(root)) return fix('package.json', `"pnpm": {"overrides": ${entry}}`, pnpm)
  return fix('pnpm-workspace.yaml', `overrides: ${entry}`, readPnpmSettings(root).overrides)
}

/** npm's `$name` override refers to the root's own dependency, so the root has to have one. */
export const rootLacksDependency = ({manager, root}: Project): boolean =>
  manager === 'npm' && !declared(readManifest(root), DOM)
