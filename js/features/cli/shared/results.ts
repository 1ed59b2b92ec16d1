// What one run of a test command yields.

export type Runner = 'jest' | 'vitest'

export interface TestResult {
  name: string
  status: 'passed' | 'failed' | 'skipped'
  ms: number
  failure: string
}

export interface FileResult {
  /** Relative to the command's folder, and followed by the project's name if there are several. */
  file: string
  /** With the environment, the set-up and the imports. */
  wallMs: number
  /** A failure outside any test, such as an import that throws. */
  error: string | null
  tests: TestResult[]
  /** The options of `accelerate` that the file's configuration has on. */
  accelerated: string[]
}

/** What a reporter tells the process that measures. `file` is absolute here. */
export type RunnerEvent =
  | {kind: 'start'; runner: Runner; files: number; mode: string | undefined}
  | {kind: 'file'; project: string; result: FileResult}
  | {kind: 'skipped'; ms: number}
  | {kind: 'end'}

export interface Cost {
  wallMs: number
  /** Of all the command's processes together. Null except on Linux. */
  cpuMs: number | null
  peakBytes: number | null
}

export interface Run extends Cost {
  /** The exit code, or the name of the signal. */
  exit: number | string
  /** The end of what the command printed. */
  output: string
  /** Each runner that the command started, with its `FERRET_DOM`. */
  runners: {runner: Runner; mode: string | undefined}[]
  /** Whether every runner reported the end of its run. */
  finished: boolean
  /** The idle time that `accelerate` skipped, in all workers together. */
  skippedMs: number
  files: FileResult[]
}
