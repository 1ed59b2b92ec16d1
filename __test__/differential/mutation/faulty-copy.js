// A copy of the project in a temporary folder, built with one fault at a time.
const {execFileSync, spawnSync} = require('node:child_process')
const fs = require('node:fs')
const os = require('node:os')
const path = require('node:path')
const faults = require('./faults')

const checkout = path.join(__dirname, '../../..')
const SOURCES = /^(js|src|scripts|package\.json|tsconfig\.json|Cargo\..*|build\.rs|.*\.node)$/
const MOST_QUERIES = 30_000

const needsCargo = ({file}) => file.endsWith('.rs')

/** The source with `spoil(right)` in place of the fault's right text. */
function planted(source, {file, right}, spoil) {
  const [before, piece, after] = right.includes('«') ? right.split(/[«»]/) : ['', right, '']
  const parts = source.split(before + piece + after)
  if (parts.length !== 2)
    throw new Error(`"${right}" is no longer in ${file} once. Update faults.js.`)
  return parts.join(before + spoil(piece) + after)
}

/** Runs the differential tests until the first difference, which is not shrunk. */
function differential(dist, {host, seed, queries}, faultName) {
  const options = Object.entries({dist, host, seed, queries}).map(
    ([key, value]) => `--${key}=${value}`,
  )
  const args = [path.join(__dirname, '../run.js'), '--no-shrink', ...options]
  const env = {...process.env, PLANTED_FAULT: faultName}
  const {status, stdout, stderr} = spawnSync(process.execPath, args, {env, encoding: 'utf8'})
  const [, count] = /differences in (\d+) queries/.exec(stdout) ?? []
  if (count === undefined) throw new Error(`The differential run broke:\n${stderr}`)
  return {passed: status === 0, queries: Number(count), seed: /, seed (\d+)/.exec(stdout)?.[1]}
}

class FaultyCopy {
  #folder = fs.mkdtempSync(path.join(os.tmpdir(), 'ferret-dom-mutation-'))
  #hasFaultyAddon = false

  constructor() {
    this.#copy(fs.readdirSync(checkout).filter((name) => SOURCES.test(name)))
    fs.symlinkSync(path.join(checkout, 'node_modules'), this.#path('node_modules'), 'junction')
  }

  /** Plants the fault, and tells after how many queries on `host` it showed, if it did. */
  hunt(fault, host) {
    const uproot = needsCargo(fault)
      ? this.#buildAddonOnce()
      : this.#replace(fault, () => fault.wrong)
    try {
      this.#build('build-js.ts')
      const options = {host, seed: 1, queries: MOST_QUERIES}
      const {passed, queries, seed} = differential(this.#path('dist'), options, fault.name)
      // The script has to pass without the fault, or it has caught something else.
      if (!passed && !differential(path.join(checkout, 'dist'), {host, seed, queries: 1}).passed) {
        throw new Error(`Seed ${seed} fails on ${host} without any planted fault.`)
      }
      return {isCaught: !passed, queries}
    } finally {
      uproot?.()
    }
  }

  /** Rust is slow to build, so one addon has all its faults, and a variable switches one on. */
  #buildAddonOnce() {
    if (this.#hasFaultyAddon) return
    for (const fault of faults.filter(needsCargo)) {
      const isOn = `std::env::var("PLANTED_FAULT").is_ok_and(|name| name == "${fault.name}")`
      this.#replace(fault, (right) => `(if ${isOn} { ${fault.wrong} } else { ${right} })`)
    }
    this.#build('build-addon.ts')
    this.#hasFaultyAddon = true
  }

  /** Returns a function that undoes it. */
  #replace(fault, spoil) {
    const file = this.#path(fault.file)
    const source = fs.readFileSync(file, 'utf8')
    fs.writeFileSync(file, planted(source, fault, spoil))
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

module.exports = {FaultyCopy}
