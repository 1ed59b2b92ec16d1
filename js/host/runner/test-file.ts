// The current test's name and file, and the end of that file, as far as the runner exposes them.
import {nodeModule, realProcess} from '../node/process'

const {relative} = nodeModule('path')
const startFolder = realProcess.cwd()

type Hook = (callback: () => void) => void

interface RunnerGlobals {
  expect?: {getState?: () => {testPath?: string; currentTestName?: string}}
  afterAll?: Hook
  close?: () => void
  __vitest_index__?: {afterAll?: Hook}
  __vitest_worker__?: {filepath?: string; current?: {name?: string}; onCleanup?: Hook}
}

const globals = globalThis as RunnerGlobals

export function currentTest(): {file?: string; test?: string} {
  const vitest = globals.__vitest_worker__
  const state = globals.expect?.getState?.()
  const path = vitest?.filepath ?? state?.testPath
  return {
    file: path && relative(startFolder, path),
    test: state?.currentTestName ?? vitest?.current?.name,
  }
}

/** Jest's state, which it keeps on the global object of each test file. */
function jestState(): {hasStarted?: boolean} | undefined {
  const symbols = Object.getOwnPropertySymbols(globalThis)
  const key = symbols.find(({description}) => description === 'JEST_STATE_SYMBOL')
  return key && Reflect.get(globalThis, key)
}

/**
 * Calls `callback` at each moment that can be the end of a test file. None of them occurs under
 * every runner.
 */
export function atEndOfFile(callback: () => void): void {
  const jest = jestState()
  // Jest fails a file that adds a hook once its tests run.
  if (!jest?.hasStarted) (globals.afterAll ?? globals.__vitest_index__?.afterAll)?.(callback)
  globals.__vitest_worker__?.onCleanup?.(callback)
  const {close} = globals
  if (!jest) realProcess.on('exit', callback)
  else if (close) {
    // Jest gives tests a copy of `process` that never exits, but it does close their window.
    globals.close = () => {
      callback()
      close.call(globalThis)
    }
  }
}
