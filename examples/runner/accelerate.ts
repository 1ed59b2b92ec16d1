// The apps' own configurations have to work on upstream too, so the runner adds `accelerate`.
import {readdirSync, writeFileSync} from 'node:fs'
import {join} from 'node:path'
import {usesVitest, type App} from './apps'

/** Prepares the app's copy, and returns the flags that accelerate its `test` script. */
export function accelerate(app: App): string[] {
  if (!usesVitest(app)) return ['--preset=@testing-library/dom']
  const own = readdirSync(app.copy).find((file) => /^vite(st)?\.config\./.test(file))
  writeFileSync(
    join(app.copy, 'accelerated.config.mjs'),
    `import {accelerate} from '@testing-library/dom/vitest'
import {mergeConfig} from 'vitest/config'
import own from './${own}'

export default mergeConfig(own, {plugins: [accelerate()]})
`,
  )
  return ['--config=accelerated.config.mjs']
}
