// The parts of Jest's objects that we touch. They are the same from Jest 27 to 30.

export interface ProjectConfig {
  rootDir: string
  cache: boolean
  cacheDirectory: string
  /** The module's path. */
  testEnvironment: string
  globals: Record<string, unknown>
}

export interface Environment {
  global: Record<string, unknown>
}

export interface ResolveOptions {
  conditions?: readonly string[]
}

type Lookup = (from: string, name: string, options?: ResolveOptions) => string | null

export interface Resolver {
  resolveModule: Lookup
  getMockModule: Lookup
  getModuleID(
    virtualMocks: Map<string, boolean>,
    from: string,
    name?: string,
    options?: ResolveOptions,
  ): string
}

export interface TransformOptions {
  isInternalModule?: boolean
  supportsDynamicImport?: boolean
  supportsExportNamespaceFrom?: boolean
  supportsStaticESM?: boolean
  supportsTopLevelAwait?: boolean
}

export interface TransformResult {
  code: string
}

export interface Transformer {
  transform(filename: string, options: TransformOptions, source?: string): TransformResult
}

export interface CoverageOptions {
  collectCoverage: boolean
  coverageProvider: string
}

export type RuntimeArguments = [
  config: ProjectConfig,
  environment: Environment,
  resolver: Resolver,
  transformer: Transformer,
  cacheFS: Map<string, string>,
  coverage: CoverageOptions,
  testPath: string,
  ...rest: unknown[],
]

export interface Runtime {
  requireInternalModule?(from: string, name?: string): unknown
  _getFullTransformationOptions?(options?: TransformOptions): TransformOptions
  teardown?(): unknown
}

export type RuntimeClass = new (...args: RuntimeArguments) => Runtime
