// Spares Node most of its resolving inside dependencies. Nothing is kept beyond the process, so
// nothing can be stale, and the first run gains as much as any.
import * as fs from 'node:fs'
import {dirname, sep} from 'node:path'
import {isDependency, isNodesOwn, Loader} from './node-loader'

const {existsSync, lstatSync} = fs

/** `./a/b` or `../../a.js`, with nothing in it that a path or a URL would treat specially. */
const PLAIN_RELATIVE = /^(?:\.\/|(?:\.\.\/)+)(?:[\w@$-][\w@$.-]*\/)*[\w@$-][\w@$.-]*$/

/** Joins a path or a URL and a plainly relative request. */
export function joinPlain(folder: string, request: string, separator: string): string | undefined {
  if (!PLAIN_RELATIVE.test(request)) return undefined
  let start = request.startsWith('./') ? 2 : 0
  for (; request.startsWith('../', start); start += 3) {
    folder = folder.slice(0, folder.lastIndexOf(separator))
  }
  const rest = request.slice(start)
  return folder + separator + (separator === '/' ? rest : rest.replaceAll('/', separator))
}

/** A link counts as `other`, since Node has to follow it. */
export function kindOf(path: string): 'file' | 'none' | 'other' {
  try {
    const stats = lstatSync(path, {throwIfNoEntry: false})
    return !stats ? 'none' : stats.isFile() ? 'file' : 'other'
  } catch {
    return 'other'
  }
}

const lookupRoots = new Map<string, string>()

/** The nearest folder that bears on what a package's name means. All below it resolve alike. */
export function lookupRoot(folder: string): string {
  let root = lookupRoots.get(folder)
  if (root === undefined) {
    const bears =
      !isDependency(folder) ||
      existsSync(`${folder}${sep}package.json`) ||
      existsSync(`${folder}${sep}node_modules`)
    lookupRoots.set(folder, (root = bears ? folder : lookupRoot(dirname(folder))))
  }
  return root
}

export const isPackageName = (request: string): boolean => /^[\w@][^:\\]*$/.test(request)

export function shortenRequires(): void {
  const nodesResolve = Loader._resolveFilename
  if (!isNodesOwn(nodesResolve, 'trySelf(')) return
  const resolved = new Map<string, string>()
  /** Node has given a path in each of these unchanged, so no link leads to them. */
  const realFolders = new Set<string>()
  const folderOf = (path: string) => path.slice(0, path.lastIndexOf(sep))

  function findFile(path: string): string | undefined {
    if (!realFolders.has(folderOf(path))) return undefined
    const kind = kindOf(path)
    if (kind !== 'none') return kind === 'file' ? path : undefined
    return firstExtension() === '.js' && kindOf(`${path}.js`) === 'file' ? `${path}.js` : undefined
  }

  Loader._resolveFilename = function (request, parent, ...rest) {
    const askNode = () => nodesResolve.call(this, request, parent, ...rest)
    if (!parent?.filename || rest[0] || rest[1] || !isDependency(parent.filename)) return askNode()

    const folder = folderOf(parent.filename)
    const path = joinPlain(folder, request, sep)
    const key = path ?? (isPackageName(request) && packageKey(folder, request, parent))
    if (!key) return askNode()
    let file = resolved.get(key)
    if (file === undefined) {
      file = (path && findFile(path)) || askNode()
      resolved.set(key, file)
      realFolders.add(folderOf(file))
    }
    return file
  }
}

const pathCounts = new Map<string, number>()

/** Nothing, if the module has added to its `paths`. */
function packageKey(folder: string, request: string, parent: NodeJS.Module): string | undefined {
  let count = pathCounts.get(folder)
  if (count === undefined) pathCounts.set(folder, (count = Loader._nodeModulePaths(folder).length))
  return parent.paths?.length === count ? `${lookupRoot(folder)}\0${request}` : undefined
}

function firstExtension(): string | undefined {
  for (const extension in Loader._extensions) return extension
  return undefined
}
