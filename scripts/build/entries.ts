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

/** The bundles that users import as `ferret-dom/<name>`. */
export const subpaths = Object.entries(ENTRIES).filter(([name]) =>
  ['setup', 'html', 'matchers'].includes(name),
)
