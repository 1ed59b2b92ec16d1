// A copy of the project in a temporary folder, built with one fault at a time.
const {execFileSync, spawnSync} = require('node:child_process')
const fs = require('node:fs')
const os = require('node:os')
const path = require('node:path')

const checkout = path.join(__dirname, '../../..')
const SOURCES = /^(js|src|scripts|package\.json|tsconfig\.json|Cargo\..*|build\.rs|.*\.node)$/
const MOST_QUERIES = 30_000

const needsCargo = ({file}) => file.endsWith('.rs')

/** Runs the differential tests until the first difference, which is not shrunk. */
function differential(dist, {host, seed, queries}) {
  const options = Object.entries({dist, host, seed, queries}).map(
    ([key, value]) => `--${key}=${value}`,
  )
  const args = [path.join(__dirname, '../run.js'), '--no-shrink', ...options]
  const {status, stdout, stderr} = spawnSync(process.execPath, args, {encoding: 'utf8'})
  const [, count] = /differences in (\d+) queries/.exec(stdout) ?? []
  if (count === undefined) throw new Error(`The differential run broke:\n${stderr}`)
  return {passed: status === 0, queries: Number(count), seed: /, seed (\d+)/.exec(stdout)?.[1]}
}

class FaultyCopy {
  #folder = fs.mkdtempSync(path.join(os.tmpdir(), 'ferret-dom-teeth-'))

  constructor() {
    this.#copy(fs.readdirSync(checkout).filter((name) => SOURCES.test(name)))
    fs.symlinkSync(path.join(checkout, 'node_modules'), this.#path('node_modules'), 'junction')
  }

  /** Plants the fault, and tells after how many queries on `host` it showed, if it did. */
  hunt(fault, host) {
    const source = fs.readFileSync(this.#path(fault.file), 'utf8')
    if (source.split(fault.right).length !== 2) {
      throw new Error(`"${fault.right}" is no longer in ${fault.file} once. Update faults.js.`)
    }
    fs.writeFileSync(
      this.#path(fault.file),
      source.replace(fault.right, () => fault.wrong),
    )
    try {
      this.#build('build-js.ts')
      if (needsCargo(fault)) this.#build('build-addon.ts')
      const {passed, queries, seed} = differential(this.#path('dist'), {
        host,
        seed: 1,
        queries: MOST_QUERIES,
      })
      // The script has to pass without the fault, or it has caught something else.
      if (!passed && !differential(path.join(checkout, 'dist'), {host, seed, queries: 1}).passed) {
        throw new Error(`Seed ${seed} fails on ${host} without any planted fault.`)
      }
      return {isCaught: !passed, queries}
    } finally {
      fs.writeFileSync(this.#path(fault.file), source)
      this.#copy(fs.readdirSync(checkout).filter((name) => name.endsWith('.node')))
    }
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
    const cargo = {ADDON_PROFILE: 'quick', CARGO_TARGET_DIR: path.join(checkout, 'target/teeth')}
    execFileSync(process.execPath, [require.resolve('tsx/cli'), `scripts/${script}`], {
      cwd: this.#folder,
      env: {...process.env, ...cargo},
      stdio: 'pipe',
    })
  }
}

module.exports = {FaultyCopy, needsCargo}
