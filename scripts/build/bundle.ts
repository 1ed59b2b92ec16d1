import {join, resolve} from 'node:path'
import {build, type BuildOptions, type Plugin} from 'esbuild'
import {version} from '../../package.json'
import {ENTRIES} from './entries'
import {root} from './files'

export interface Bundle {
  code: string
  sources: string[]
}

const withoutSuffix = (path: string) => path.replace(/([\\/]index)?(\.[jt]s)?$/, '')

const bundleNames = new Map(
  Object.entries(ENTRIES).map(([name, source]) => [withoutSuffix(join(root, source)), name]),
)

/** An import of another entry's source becomes a `require` of its bundle, so that it exists once. */
const linkEntries: Plugin = {
  name: 'link-entries',
  setup(build) {
    build.onResolve({filter: /^\./}, ({path, resolveDir, kind}) => {
      const name = bundleNames.get(withoutSuffix(resolve(resolveDir, path)))
      return name && kind !== 'entry-point' ? {path: `./${name}.js`, external: true} : undefined
    })
  },
}

/** The source reads only the version from the manifest. */
const versionOnly: Plugin = {
  name: 'version-only',
  setup(build) {
    build.onLoad({filter: /[\\/]package\.json$/}, () => ({
      contents: `export const version = ${JSON.stringify(version)}`,
    }))
  },
}

/** The entries that run among a test's mocks. */
const IN_TESTS = ['core', 'html', 'matchers', 'explain', 'stats', 'verify'].map((it) => ENTRIES[it])

export async function bundle(source: string, options: BuildOptions = {}): Promise<Bundle> {
  const {outputFiles, metafile} = await build({
    absWorkingDir: root,
    entryPoints: [source],
    bundle: true,
    packages: 'external',
    format: 'cjs',
    platform: 'node',
    target: 'node20',
    logLevel: 'warning',
    plugins: [linkEntries, versionOnly],
    inject: IN_TESTS.includes(source) ? ['js/host/builtins.ts'] : [],
    ...options,
    metafile: true,
    write: false,
  })
  return {
    code: outputFiles.map((file) => file.text).join(''),
    sources: Object.keys(metafile.inputs).filter((path) => path !== 'package.json'),
  }
}

/** The names that a module exports, found without running it. */
export async function exportedNames(source: string): Promise<string[]> {
  const {metafile} = await build({
    absWorkingDir: root,
    entryPoints: [source],
    bundle: true,
    packages: 'external',
    format: 'esm',
    platform: 'node',
    plugins: [linkEntries],
    metafile: true,
    write: false,
  })
  return Object.values(metafile.outputs).flatMap((output) => output.exports)
}
