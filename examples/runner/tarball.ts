import {createHash} from 'node:crypto'
import {mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync} from 'node:fs'
import {join, resolve} from 'node:path'
import {examplesDir, workDir} from './apps'
import {npmOrThrow} from './command'

/**
 * Copies the given tarball, or a fresh pack of this repository, to a file named after its content:
 * npm does not reinstall a `file:` dependency whose path is unchanged.
 */
export async function prepareTarball(given?: string): Promise<string> {
  // `npm run` changes directory; INIT_CWD is where the path was typed.
  const bytes = readFileSync(given ? resolve(process.env.INIT_CWD ?? '.', given) : await pack())
  const hash = createHash('sha256').update(bytes).digest('hex').slice(0, 12)
  const file = join(emptyDir('tarball'), `ferret-dom-${hash}.tgz`)
  writeFileSync(file, bytes)
  return file
}

async function pack(): Promise<string> {
  console.log('Building and packing ferret-dom. The first build of the engine takes a few minutes.')
  const dir = emptyDir('pack')
  await npmOrThrow(['pack', '--pack-destination', dir], join(examplesDir, '..'))
  const [file] = readdirSync(dir)
  if (!file) throw new Error(`npm pack wrote nothing to ${dir}`)
  return join(dir, file)
}

function emptyDir(name: string): string {
  const dir = join(workDir, name)
  rmSync(dir, {recursive: true, force: true})
  mkdirSync(dir, {recursive: true})
  return dir
}
