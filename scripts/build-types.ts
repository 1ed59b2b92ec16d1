// Writes the declarations of the public subpaths from their sources.
import {execFileSync} from 'node:child_process'
import {existsSync} from 'node:fs'
import {join} from 'node:path'
import {subpaths} from './build/entries'
import {root, writeOutput} from './build/files'

execFileSync(
  process.execPath,
  [require.resolve('typescript/bin/tsc'), '-p', 'tsconfig.types.json'],
  {
    cwd: root,
    stdio: 'inherit',
  },
)

for (const [name, source] of subpaths) {
  // What a subpath adds to the types of other packages cannot come from its source.
  const additions = (format: '' | 'm') =>
    existsSync(join(root, `types/${name}.d.${format}ts`))
      ? `import '../types/${name}.${format}js'\n`
      : ''
  writeOutput(
    `dist/${name}.d.ts`,
    `${additions('')}export * from './declarations/${source.replace(/ts$/, 'js')}'\n`,
  )
  writeOutput(`dist/${name}.d.mts`, `${additions('m')}export * from './${name}.js'\n`)
}
