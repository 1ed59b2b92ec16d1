import {existsSync, readdirSync, readFileSync} from 'node:fs'
import {join} from 'node:path'

export const examplesDir = join(__dirname, '..')
/** Apps are installed and run in copies here, so that no tracked file changes. */
export const workDir = join(examplesDir, '.work')

export interface Manifest {
  /** The app uses what upstream lacks, so it cannot run there for comparison. */
  needsFerretDom?: boolean
  scripts: Record<string, string>
  devDependencies: Record<string, string>
}

export interface App {
  name: string
  source: string
  copy: string
  manifest: Manifest
  /** The script that runs the tests, if not `test`. */
  testScript?: string
}

export const usesVitest = (app: App): boolean =>
  'vitest' in app.manifest.devDependencies &&
  !app.manifest.scripts?.[app.testScript ?? 'test']?.startsWith('jest')

/** The app once for `test`, and once for each script such as `test:vitest`. */
export const withEachTestScript = (app: App): App[] =>
  Object.keys(app.manifest.scripts)
    .filter((script) => /^test(:|$)/.test(script))
    .map((testScript) => ({...app, testScript}))

export function readJson<T>(file: string): T {
  return JSON.parse(readFileSync(file, 'utf8')) as T
}

export function appNames(): string[] {
  return readdirSync(examplesDir).filter((name) =>
    existsSync(join(examplesDir, name, 'package.json')),
  )
}

export function loadApp(name: string): App {
  const names = appNames()
  if (!names.includes(name))
    throw new Error(`No example is named "${name}". Choose from: ${names.join(', ')}`)
  const source = join(examplesDir, name)
  return {name, source, copy: join(workDir, name), manifest: readJson(join(source, 'package.json'))}
}
