// The parts of Vitest that are used here. Those that some version lacks are optional.

type StackFilter = (error: unknown, frame: {file: string}) => boolean | void

export interface Config {
  env?: Record<string, string>
  environment?: string
  root?: string
  pool?: string
  setupFiles?: string[]
  /** From Vitest 4. */
  execArgv?: string[]
  /** Up to Vitest 3, which reads the root's only. */
  poolOptions?: Record<string, {execArgv?: string[]} | undefined>
  browser?: {enabled?: boolean}
  cache?: false | {dir?: string}
  inspector?: {enabled?: boolean}
  onStackTrace?: StackFilter
}

export interface Vitest {
  config: Config
  projects: Project[]
  getRootProject?(): Project
}

export interface Project {
  vitest?: Vitest
  config: Config
  vite?: {config: {plugins: readonly {name: string; api?: unknown}[]}}
}
