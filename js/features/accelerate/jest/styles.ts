// Runs the setup file when a test file loads the package. As an entry in `setupFilesAfterEnv` it
// would load the package into every file, and before the file's own mocks and globals are in place.
import {readFileSync, realpathSync} from 'node:fs'
import {join} from 'node:path'
import type {Environment, Transformer} from './types'

/** Marks the host's own `getComputedStyle`. A test's replacement has no mark, and is left alone. */
const HOST_STYLE_MARK = 'ferret-dom.host-style'

export function stylesInstaller(distDir: string) {
  const indexPath = realpathSync(join(distDir, 'index.js'))
  // The setup file is inlined, since a `require` would pass through the user's mappers and mocks.
  const epilogue = `
;if (globalThis.window?.getComputedStyle?.[Symbol.for('${HOST_STYLE_MARK}')]) ((module, require) => {
${readFileSync(join(distDir, 'setup.js'), 'utf8')}
})({}, (name) => (name === './index.js' ? module.exports : require(name)))
`
  let extended = {original: '', code: epilogue}

  return (environment: Environment, transformer: Transformer): void => {
    const {getComputedStyle} = environment.global
    if (typeof getComputedStyle !== 'function') return
    Reflect.defineProperty(getComputedStyle, Symbol.for(HOST_STYLE_MARK), {value: true})

    const transform = transformer.transform.bind(transformer)
    transformer.transform = (filename, options, source) => {
      const result = transform(filename, options, source)
      if (filename !== indexPath) return result
      if (extended.original !== result.code) {
        extended = {original: result.code, code: result.code + epilogue}
      }
      return {...result, code: extended.code}
    }
  }
}
