// Node's CommonJS loader, with the members that tools have always patched.
import Module from 'node:module'
import {sep} from 'node:path'

interface CommonJsLoader {
  prototype: {
    _compile(this: NodeJS.Module, source: string, filename: string, ...rest: unknown[]): unknown
  }
  _cache: NodeJS.Require['cache']
  _extensions: NodeJS.Require['extensions']
  _findPath: unknown
  _nodeModulePaths(folder: string): string[]
  _resolveFilename(
    request: string,
    parent: NodeJS.Module | null | undefined,
    isMain?: boolean,
    options?: unknown,
  ): string
  builtinModules: readonly string[]
  wrap(source: string): string
}

export const Loader = Module as unknown as CommonJsLoader

const NODE_MODULES = `${sep}node_modules${sep}`

/** The user's own files, linked packages among them, are left to Node: coverage reads those. */
export const isDependency = (path: string): boolean => path.includes(NODE_MODULES)

/** A function that another tool has replaced, or that Node has rewritten, must not be bypassed. */
export const isUnpatched = (method: unknown, expectedSource: string): boolean =>
  typeof method === 'function' && method.toString().includes(expectedSource)
