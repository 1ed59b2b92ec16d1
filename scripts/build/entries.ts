import {readdirSync} from 'node:fs'
import {basename, join} from 'node:path'
import {root} from './files'

// Jest leaves a frame out of the stack traces that it prints if its path has this shape.
const PLACES: Record<string, string> = {'jest-runtime.ts': 'jest-runtime/build/index'}

/** The source of each bundle, by its name in `dist/`. */
export const ENTRIES: Record<string, string> = Object.fromEntries(
  readdirSync(join(root, 'js/entries')).map((file) => [
    PLACES[file] ?? basename(file, '.ts'),
    `js/entries/${file}`,
  ]),
)

/** The bundles that users import as `ferret-dom/<name>`. */
export const subpaths = Object.entries(ENTRIES).filter(([name]) =>
  ['setup', 'polyfills', 'html', 'matchers', 'jest', 'vitest'].includes(name),
)
