import {realpathSync} from 'node:fs'
import {dirname, posix} from 'node:path'
import type * as Tinyglobby from 'tinyglobby'
import {readManifest, readPnpmSettings} from './project'

/** The folders of the workspaces that `dir` declares. */
export function workspaces(dir: string): string[] {
  const found = new Set<string>()
  for (const pattern of workspacePatterns(dir)) {
    if (isNegated(pattern))
      matchingPackages(dir, pattern.slice(1)).forEach((it) => found.delete(it))
    else matchingPackages(dir, pattern).forEach((it) => found.add(it))
  }
  return [...found]
}

/** `!(a|b)` is an extglob, not a negation. */
const isNegated = (pattern: string) => /^!(?!\()/.test(pattern)

/** In the order in which they apply: a later pattern overrules an earlier one. */
function workspacePatterns(dir: string): string[] {
  const {packages} = readPnpmSettings(dir)
  if (Array.isArray(packages)) {
    // In pnpm a negation always wins, wherever it is in the list.
    return packages.map(String).sort((a, b) => Number(isNegated(a)) - Number(isNegated(b)))
  }
  const declared = readManifest(dir).workspaces
  const patterns: unknown =
    typeof declared === 'object' && !Array.isArray(declared) ? declared?.packages : declared
  if (patterns === undefined) return []
  if (Array.isArray(patterns) && patterns.every((it) => typeof it === 'string')) return patterns
  throw new Error(`The workspaces of the package.json in ${dir} are not a list of patterns.`)
}

function matchingPackages(dir: string, pattern: string): string[] {
  const {globSync} = require('tinyglobby') as typeof Tinyglobby
  // npm takes a backslash as a separator, and a leading one as the project's root.
  const manifests = posix.join('.', pattern.replaceAll('\\', '/'), 'package.json')
  return globSync(manifests, {
    cwd: dir,
    absolute: true,
    expandDirectories: false,
    ignore: ['**/node_modules/**'],
  })
    .map((file) => realpathSync(dirname(file)))
    .sort()
}
