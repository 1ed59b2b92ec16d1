// Caches the listings of dependencies' folders. Whatever a listing cannot resolve is left to Node,
// so a file that a test adds is still found.
import * as fs from 'node:fs'
import {sep} from 'node:path'
import {isDependency} from './node-loader'

const {readdirSync, readFileSync} = fs
const {parse} = JSON

/** `unclear` is a symlink, or a name that only a case-insensitive file system would match. */
type Kind = 'file' | 'folder' | 'none' | 'unclear'

interface Manifest {
  name?: unknown
  type?: unknown
}

export class Folder {
  private static readonly all = new Map<string, Folder>()
  /** By lower-case name. Null where two names differ only in case. */
  private entries: Map<string, fs.Dirent | null> | null | undefined
  private manifest: Manifest | null | undefined
  private real: boolean | undefined

  private constructor(readonly path: string) {}

  static at(path: string): Folder {
    let folder = Folder.all.get(path)
    if (!folder) Folder.all.set(path, (folder = new Folder(path)))
    return folder
  }

  static of(file: string): Folder {
    return Folder.at(file.slice(0, file.lastIndexOf(sep)))
  }

  kindOf(name: string): Kind {
    if (this.entries === undefined) this.entries = list(this.path)
    const entry = this.entries && this.entries.get(name.toLowerCase())
    if (entry === undefined) return 'none'
    if (entry?.name !== name) return 'unclear'
    return entry.isFile() ? 'file' : entry.isDirectory() ? 'folder' : 'unclear'
  }

  /** Call it for a folder in which Node has resolved a file, since Node returns real paths. */
  markAsRealPath(): void {
    this.real = true
  }

  /** Whether the path is known to contain no symlink. */
  isRealPath(): boolean {
    if (this.real || !isDependency(this.path)) return this.real === true
    const parent = Folder.of(this.path)
    const name = this.path.slice(parent.path.length + 1)
    return (this.real = parent.isRealPath() && parent.kindOf(name) === 'folder')
  }

  /** The `package.json` that governs this folder. Null if that is unclear. */
  packageScope(): Manifest | null {
    if (this.manifest !== undefined) return this.manifest
    if (!isDependency(this.path) || this.path.endsWith(`${sep}node_modules`)) return null
    const isHere = this.kindOf('package.json') !== 'none'
    return (this.manifest = isHere ? readManifest(this.path) : Folder.of(this.path).packageScope())
  }

  /**
   * A cache key for this folder, shared by the folders from which the package name resolves the
   * same way.
   */
  lookupRoot(request: string): string {
    const packageScope = this.packageScope()
    // A package can import itself by the name in its manifest.
    if (!packageScope || `${request}/`.startsWith(`${packageScope.name}/`))
      return `${this.path}${sep}.`
    return this.nearestWithNodeModules()
  }

  private nearestWithNodeModules(): string {
    const parent = Folder.of(this.path)
    if (this.path.endsWith(`${sep}node_modules`)) return parent.path
    return this.kindOf('node_modules') === 'none' ? parent.nearestWithNodeModules() : this.path
  }
}

function list(folder: string): Map<string, fs.Dirent | null> | null {
  try {
    const entries = new Map<string, fs.Dirent | null>()
    for (const entry of readdirSync(folder, {withFileTypes: true})) {
      const key = entry.name.toLowerCase()
      entries.set(key, entries.has(key) ? null : entry)
    }
    return entries
  } catch {
    return null
  }
}

function readManifest(folder: string): Manifest | null {
  try {
    const {name, type} = parse(readFileSync(`${folder}${sep}package.json`, 'utf8')) as Manifest
    return {name, type}
  } catch {
    return null
  }
}
