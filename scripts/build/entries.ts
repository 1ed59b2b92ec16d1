import {existsSync} from 'node:fs'
import {join} from 'node:path'
import {root} from './files'

/** The source of each bundle, by its name in `dist/`. */
export const ENTRIES: Record<string, string> = {
  core: 'js/core.ts',
  index: 'js/index.ts',
  browser: 'js/browser.ts',
  setup: 'js/setup/index.ts',
  html: 'js/html/index.ts',
  matchers: 'js/matchers/index.ts',
  verify: 'js/verify/index.ts',
  stats: 'js/stats/index.ts',
  explain: 'js/explain/index.ts',
  cli: 'js/cli/index.ts',
}

export const presentEntries = Object.entries(ENTRIES).filter(([, source]) =>
  existsSync(join(root, source)),
)

/** The bundles that users import as `ferret-dom/<name>`. */
export const subpaths = presentEntries.filter(([name]) =>
  ['setup', 'html', 'matchers'].includes(name),
)
