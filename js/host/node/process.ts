// Node's own `process` and modules. Under Jest, the global and `require` give a test's copies and
// mocks; under any runner, a test can stub the global.

function findProcess(): NodeJS.Process {
  try {
    // A runner's `require` is made outside the test's context, so its constructor sees Node's globals.
    if (!(require instanceof Function)) {
      return ((require as NodeJS.Require).constructor('return process') as () => NodeJS.Process)()
    }
  } catch {
    // Node was told to compile no code from strings.
  }
  return require('node:process') as NodeJS.Process
}

export const realProcess: NodeJS.Process = /* @__PURE__ */ findProcess()

interface Modules {
  buffer: typeof import('node:buffer')
  fs: typeof import('node:fs')
  inspector: typeof import('node:inspector')
  module: typeof import('node:module')
  path: typeof import('node:path')
  perf_hooks: typeof import('node:perf_hooks')
  'timers/promises': typeof import('node:timers/promises')
  util: typeof import('node:util')
  vm: typeof import('node:vm')
}

export function nodeModule<Name extends keyof Modules>(name: Name): Modules[Name] {
  const id = `node:${name}`
  // Before Node 20.16, only the main module's `require` gets past a runner's.
  const found = realProcess.getBuiltinModule?.(id) ?? realProcess.mainModule?.require(id)
  return (found ?? require(id)) as Modules[Name]
}

/**
 * An environment variable as the test sees it, or the real one if the test has stubbed `process`.
 */
export const envVariable = (name: string): string | undefined =>
  (globalThis.process as NodeJS.Process | undefined)?.env?.[name] ?? realProcess.env?.[name]
