// A copy of the project in a temporary folder, built with one fault at a time.
const {execFileSync} = require('node:child_process')
const fs = require('node:fs')
const os = require('node:os')
const path = require('node:path')
const faults = require('./faults')

const checkout = path.join(__dirname, '../../..')
const SOURCES = /^(js|src|scripts|package\.json|tsconfig\.json|Cargo\..*|build\.rs|.*\.node)$/

const needsCargo = ({file}) => file.endsWith('.rs')

/** The source with `rewrite(right)` in place of the fault's right text. */
function planted(source, {file, original}, rewrite) {
  const [before, piece, after] = original.includes('«')
    ? original.split(/[«»]/)
    : ['', original, '']
  const parts = source.split(before + piece + after)
  if (parts.length !== 2)
    throw new Error(`"${original}" is no longer in ${file} once. Update faults.js.`)
  return parts.join(before + rewrite(piece) + after)
}

function assertCanPlant(fault) {
  planted(fs.readFileSync(path.join(checkout, fault.file), 'utf8'), fault, () => fault.mutated)
}

class FaultyCopy {
  #folder = fs.mkdtempSync(path.join(os.tmpdir(), 'ferret-dom-mutation-'))
  #hasFaultyAddon = false

  constructor() {
    this.#copy(fs.readdirSync(checkout).filter((name) => SOURCES.test(name)))
    fs.symlinkSync(path.join(checkout, 'node_modules'), this.#path('node_modules'), 'junction')
  }

  /** Returns the build's `dist`. A fault in Rust also needs its name in PLANTED_FAULT. */
  buildWith(fault) {
    if (needsCargo(fault)) this.#buildAddonOnce()
    const undo = needsCargo(fault) ? undefined : this.#replace(fault, () => fault.mutated)
    try {
      this.#build('build-js.ts')
    } finally {
      undo?.()
    }
    return this.#path('dist')
  }

  /** Rust is slow to build, so one addon has all its faults, and a variable switches one on. */
  #buildAddonOnce() {
    if (this.#hasFaultyAddon) return
    for (const fault of faults.filter(needsCargo)) {
      const isOn = `std::env::var("PLANTED_FAULT").is_ok_and(|name| name == "${fault.name}")`
      this.#replace(fault, (original) => `(if ${isOn} { ${fault.mutated} } else { ${original} })`)
    }
    this.#build('build-addon.ts')
    this.#hasFaultyAddon = true
  }

  /** Returns a function that undoes it. */
  #replace(fault, rewrite) {
    const file = this.#path(fault.file)
    const source = fs.readFileSync(file, 'utf8')
    fs.writeFileSync(file, planted(source, fault, rewrite))
    return () => fs.writeFileSync(file, source)
  }

  remove() {
    fs.rmSync(this.#folder, {recursive: true})
  }

  #path(file) {
    return path.join(this.#folder, file)
  }

  #copy(names) {
    for (const name of names)
      fs.cpSync(path.join(checkout, name), this.#path(name), {recursive: true})
  }

  #build(script) {
    // A folder of its own keeps faulty code out of the checkout's builds.
    const cargo = {ADDON_PROFILE: 'quick', CARGO_TARGET_DIR: path.join(checkout, 'target/mutation')}
    execFileSync(process.execPath, [require.resolve('tsx/cli'), `scripts/${script}`], {
      cwd: this.#folder,
      env: {...process.env, ...cargo},
      stdio: 'pipe',
      encoding: 'utf8',
    })
  }
}

module.exports = {FaultyCopy, assertCanPlant}
