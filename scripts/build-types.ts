// Writes the declarations of the public subpaths from their sources.
import {execFileSync} from 'node:child_process'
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

for (const [name] of subpaths) {
  writeOutput(`dist/${name}.d.ts`, `export * from './declarations/js/${name}/index.js'\n`)
  writeOutput(`dist/${name}.d.mts`, `export * from './${name}.js'\n`)
}
