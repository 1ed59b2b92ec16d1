import {readFileSync} from 'node:fs'
import {dirname, join, resolve} from 'node:path'
import {build, type BuildOptions, type Plugin} from 'esbuild'
import {version} from '../../package.json'
import {ENTRIES} from './entries'
import {root} from './files'

export interface Bundle {
  code: string
  sources: string[]
}

const withoutSuffix = (path: string) => path.replace(/([\\/]index)?(\.[jt]s)?$/, '')

/** The modules that an entry exports with `*`. `tsc` refuses two of them that share a name. */
function exportedWhole(source: string): string[] {
  const statements = readFileSync(join(root, source), 'utf8').matchAll(/^export \* from '(.*)'/gm)
  return Array.from(statements, ([, path = '']) => resolve(root, dirname(source), path))
}

/** For each module that has to exist once, the name of the bundle that holds it. */
const bundleNames = new Map(
  Object.entries(ENTRIES).flatMap(([name, source]) =>
    [join(root, source), ...exportedWhole(source)].map((path) => [withoutSuffix(path), name]),
  ),
)

/** An import of such a module from another bundle becomes a `require` of the one that holds it. */
const linkBundles = (source: string): Plugin => ({
  name: 'link-bundles',
  setup(build) {
    build.onResolve({filter: /^\./}, ({path, resolveDir, kind}) => {
      const name = bundleNames.get(withoutSuffix(resolve(resolveDir, path)))
      const isElsewhere = name && ENTRIES[name] !== source && kind !== 'entry-point'
      return isElsewhere ? {path: `./${name}.js`, external: true} : undefined
    })
  },
})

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
const IN_TESTS = ['core', 'html', 'matchers', 'polyfills', 'explain', 'stats', 'verify'].map(
  (it) => ENTRIES[it],
)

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
    plugins: [linkBundles(source), versionOnly],
    inject: IN_TESTS.includes(source) ? ['js/host/node/builtins.ts'] : [],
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
    plugins: [linkBundles(source)],
    metafile: true,
    write: false,
  })
  return Object.values(metafile.outputs).flatMap((output) => output.exports)
}
