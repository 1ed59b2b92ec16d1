import {spawnSync} from 'node:child_process'
import {mkdirSync, mkdtempSync, rmSync} from 'node:fs'
import {basename, join} from 'node:path'
import type {Engine, Suite} from './catalog'
import {readResult, resultPath, type FileResult} from './results'
import {WORK, type Install} from './workspace'

export interface Job {
  suite: Suite
  suiteInstall: Install
  engine: Engine
  engineInstall: Install
  files: string[]
  workers: number
  reuse: boolean
}

const FERRET_DOM = {upstream: undefined, native: 'native', verify: 'verify', setup: 'native'}

/** Gives one result per file, and throws unless the right engine answered in all of them. */
export function collectResults(job: Job): FileResult[] {
  const {suite, suiteInstall, engine, engineInstall, files} = job
  const dir = join(WORK, 'results', basename(suiteInstall.dir), `${engine}-${engineInstall.key}`)
  mkdirSync(dir, {recursive: true})

  const expected = engine === 'upstream' ? 'upstream' : 'native'
  const todo = files.filter(file => !job.reuse || readResult(dir, file)?.answeredBy !== expected)
  console.error(
    `${suite.name} on ${engine}: ${todo.length} files to run, ${files.length - todo.length} reused`,
  )
  for (const file of todo) rmSync(resultPath(dir, file), {force: true})
  if (todo.length > 0) runJest(job, todo, dir)

  return files.map(file => {
    const result = readResult(dir, file)
    if (!result) throw new Error(`Jest stopped before it finished ${file}. Resume with --reuse.`)
    if (result.answeredBy !== expected) {
      const actual = result.answeredBy ?? 'no engine'
      throw new Error(
        `${file}: expected ${expected}, but ${actual} answered.\n${result.error ?? ''}`,
      )
    }
    return result
  })
}

function runJest(job: Job, files: string[], resultsDir: string): void {
  const scratch = mkdtempSync(join(WORK, 'scratch-'))
  const jest = join('node_modules', 'jest', 'bin', 'jest.js')
  const flags = ['--ci', '--silent', '--forceExit', '--no-watchman', `--maxWorkers=${job.workers}`]
  // The exit code says only that some test failed, which the stored results say better.
  const {error} = spawnSync(process.execPath, [jest, ...flags, '--runTestsByPath', ...files], {
    cwd: job.suiteInstall.dir,
    stdio: ['ignore', process.stderr, process.stderr],
    env: {
      ...process.env,
      NODE_ENV: 'test',
      TZ: job.suite.timeZone,
      LC_ALL: 'en_US.UTF-8',
      FERRET_DOM: FERRET_DOM[job.engine],
      SUITE_ENGINE: job.engine,
      SUITE_ENGINE_DIR: job.engineInstall.dir,
      SUITE_RESULTS_DIR: resultsDir,
      SUITE_SCRATCH_DIR: scratch,
    },
  })
  rmSync(scratch, {recursive: true})
  if (error) throw error
}
