// Resolves most of what dependencies `require` without Node's resolver. Nothing is cached beyond
// the process, so nothing can be stale, and the first run gains as much as any.
import {sep} from 'node:path'
import {Folder} from './folder-cache'
import {isDependency, isUnpatched, Loader} from './node-loader'
import {isPackageName, joinPlain} from './specifiers'

const {_findPath: originalFindPath, _nodeModulePaths: originalLookupPaths} = Loader
const lookupPaths = new Map<string, string[]>()

export function cacheRequireResolution(): void {
  const originalResolve = Loader._resolveFilename
  if (!isUnpatched(originalResolve, 'trySelf(') || !isUnpatched(originalFindPath, 'tryPackage('))
    return
  if (!isUnpatched(originalLookupPaths, 'nmLen')) return
  const resolved = new Map<string, string>()

  Loader._resolveFilename = function (request, parent, isMain, options) {
    const isPlain = !isMain && !options && Loader._findPath === originalFindPath
    if (!isPlain || !parent?.filename || !isDependency(parent.filename)) {
      return originalResolve.call(this, request, parent, isMain, options)
    }
    const folder = parent.filename.slice(0, parent.filename.lastIndexOf(sep))
    const path = joinPlain(folder, request, sep)
    const key = path ?? packageKey(folder, request, parent)
    let file = key && resolved.get(key)
    if (!file) {
      file =
        (path && findFile(path)) || originalResolve.call(this, request, parent, isMain, options)
      if (key) resolved.set(key, file)
      if (isDependency(file)) Folder.of(file).markAsRealPath()
    }
    return file
  }
  Loader._nodeModulePaths = (folder) => [...lookupPathsOf(folder)]
}

function lookupPathsOf(folder: string): string[] {
  // A relative path depends on the working directory.
  if (!isDependency(folder) || folder.startsWith('.')) return originalLookupPaths(folder)
  let paths = lookupPaths.get(folder)
  if (!paths) lookupPaths.set(folder, (paths = originalLookupPaths(folder)))
  return paths
}

function packageKey(folder: string, request: string, parent: NodeJS.Module): string | undefined {
  // A module can add to its `paths`.
  if (!isPackageName(request) || parent.paths?.length !== lookupPathsOf(folder).length) return
  return `${Folder.at(folder).lookupRoot(request)}\0${request}`
}

/** Node tries the path as a file, then with each extension, and then as a folder. */
function findFile(path: string): string | undefined {
  const folder = Folder.of(path)
  if (!folder.isRealPath()) return undefined
  const name = path.slice(folder.path.length + 1)
  const kind = folder.kindOf(name)
  if (kind === 'file') return path
  if (kind === 'unclear') return undefined

  const file = withExtension(folder, name)
  if (file !== undefined || kind === 'none') return file ?? undefined
  const inner = Folder.at(path)
  return (inner.kindOf('package.json') === 'none' && withExtension(inner, 'index')) || undefined
}

/** Null if only Node can tell. */
function withExtension(folder: Folder, name: string): string | null | undefined {
  for (const extension in Loader._extensions) {
    const kind = folder.kindOf(name + extension)
    if (kind === 'file') return folder.path + sep + name + extension
    if (kind === 'unclear') return null
  }
  return undefined
}
