// How long `require` takes in a Jest test file, which starts with an empty module registry.
import {execFileSync} from 'node:child_process'
import {mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {join} from 'node:path'
import {quartiles, type Comparison} from './timing'

const FILES = 16

export function measureLoading(): Comparison[] {
  const root = mkdtempSync(join(tmpdir(), 'ferret-dom-bench-'))
  const paths = {
    upstream: require.resolve('@testing-library/dom'),
    ours: require.resolve('../../dist/index.js'),
  }
  try {
    mkdirSync(join(root, 'times'))
    for (const [side, path] of Object.entries(paths)) {
      const test = `test('loads', () => {
        const start = performance.now()
        const {screen} = require(${JSON.stringify(path)})
        const milliseconds = performance.now() - start
        require('fs').appendFileSync(__dirname + '/times/${side}', milliseconds + '\\n')
        expect(screen.queryByRole('button')).toBe(null)
      })`
      for (let file = 0; file < FILES; file++)
        writeFileSync(join(root, `${file}-${side}.test.js`), test)
    }
    const testEnvironment = require.resolve('jest-environment-jsdom')
    const config = JSON.stringify({rootDir: root, transform: {}, testEnvironment})
    const jest = [require.resolve('jest/bin/jest'), '--runInBand', '--config', config]
    execFileSync(process.execPath, jest, {
      stdio: 'pipe',
      env: {...process.env, FERRET_DOM: 'native'},
    })
    const read = (side: string) =>
      quartiles(
        readFileSync(join(root, 'times', side), 'utf8')
          .trim()
          .split('\n')
          .slice(1)
          .map(Number),
      )
    return [
      {scenario: 'loading in a Jest file', sides: {upstream: read('upstream'), ours: read('ours')}},
    ]
  } finally {
    rmSync(root, {recursive: true})
  }
}
