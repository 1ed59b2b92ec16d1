// Reads and transforms a file once. Each test file still checks with one `stat` that it has not
// changed, since a test can write a module and then load it.
import fs from 'node:fs'
import type {Runtime, TransformOptions, TransformResult, Transformer} from './types'

// A test gets the real `fs`, and may spy on it.
const {readFileSync, statSync} = fs
const {now} = Date

/** File time stamps are coarse: a younger file could change again and keep the same ones. */
const MIN_FILE_AGE_MS = 2000

export interface CachedFile {
  source: string
  /** The time of the last change, which no tool can set back, unlike the time of modification. */
  ctimeMs: number
  mtimeMs: number
  ino: number
  size: number
  transformed?: {variant: number; result: TransformResult}
}

type Files = Map<string, CachedFile>

function currentSource(files: Files, filename: string): string | undefined {
  try {
    const {ctimeMs, mtimeMs, ino, size} = statSync(filename)
    const file = files.get(filename)
    const isSame =
      file?.ctimeMs === ctimeMs &&
      file.mtimeMs === mtimeMs &&
      file.ino === ino &&
      file.size === size
    if (isSame) return file.source
    files.delete(filename)
    if (now() - ctimeMs < MIN_FILE_AGE_MS) return undefined
    const source = readFileSync(filename, 'utf8')
    files.set(filename, {source, ctimeMs, mtimeMs, ino, size, transformed: undefined})
    return source
  } catch {
    // Jest reads the file itself, and reports the error.
    return undefined
  }
}

/**
 * Wraps `cacheFS`, the map that Jest's runtime checks before it reads a file. Transformers share
 * that map.
 */
export function withSourceCache(cacheFS: Map<string, string>, files: Files): typeof cacheFS {
  function get(filename: string) {
    let source = cacheFS.get(filename)
    if (source === undefined) {
      source = currentSource(files, filename)
      if (source !== undefined) cacheFS.set(filename, source)
    }
    return source
  }
  return new Proxy(cacheFS, {
    get(target, key) {
      if (key === 'get') return get
      const member = Reflect.get(target, key)
      return typeof member === 'function' ? member.bind(target) : member
    },
  })
}

/** The options that can differ within a run. Those for coverage cannot. */
const variantOf = (options: TransformOptions) =>
  (options.isInternalModule ? 1 : 0) |
  (options.supportsDynamicImport ? 2 : 0) |
  (options.supportsExportNamespaceFrom ? 4 : 0) |
  (options.supportsStaticESM ? 8 : 0) |
  (options.supportsTopLevelAwait ? 16 : 0)

/** Each test file has a transformer of its own. */
export function cacheTransforms(transformer: Transformer, files: Files): void {
  const transform = transformer.transform.bind(transformer)
  transformer.transform = (filename, options, source) => {
    const file = files.get(filename)
    if (!file || file.source !== source) return transform(filename, options, source)
    const variant = variantOf(options)
    if (file.transformed?.variant !== variant) {
      file.transformed = {variant, result: transform(filename, options, source)}
    }
    return file.transformed.result
  }
}

/** Jest merges the same two objects again for each module, in a way that V8 is slow at. */
export function cacheTransformOptions(runtime: Runtime): void {
  const merge = runtime._getFullTransformationOptions?.bind(runtime)
  if (!merge) return
  let plain: TransformOptions | undefined
  runtime._getFullTransformationOptions = (options) =>
    options ? merge(options) : (plain ??= merge())
}
