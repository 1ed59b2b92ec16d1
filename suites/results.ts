import {existsSync, readFileSync} from 'node:fs'
import {join} from 'node:path'

export interface TestResult {
  name: string
  status: 'passed' | 'failed' | 'skipped'
  ms: number
  failure: string
}

/** What jest/reporter.cjs stores for one test file. */
export interface FileResult {
  file: string
  /** Null when the file failed before the engine had loaded. */
  answeredBy: string | null
  wallMs: number
  /** A failure outside any test, such as an import that throws. */
  error: string | null
  tests: TestResult[]
  /** The lines that the file added to FERRET_DOM_VERIFY_LOG. */
  verifyLog: string[]
}

export function resultPath(dir: string, file: string): string {
  return join(dir, `${encodeURIComponent(file)}.json`)
}

export function readResult(dir: string, file: string): FileResult | undefined {
  const path = resultPath(dir, file)
  return existsSync(path) ? (JSON.parse(readFileSync(path, 'utf8')) as FileResult) : undefined
}
