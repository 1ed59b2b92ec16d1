type Loadable = NodeJS.Module & {load(filename: string): void}

/**
 * Calls `then` once something else has loaded a CommonJS file. To load the package ourselves would
 * cost time in files that never use it, and bind `screen` before the user's setup files have run.
 */
export function afterLoading(cache: NodeJS.Require['cache'], file: string, then: () => void): void {
  if (cache[file]) return then()

  Object.defineProperty(cache, file, {
    configurable: true,
    set(module: Loadable) {
      delete cache[file]
      cache[file] = module
      module.load = (filename) => {
        Reflect.deleteProperty(module, 'load')
        module.load(filename)
        then()
      }
    },
  })
}
