// Runs the installed command line, or a program that uses the package.
const {spawnSync} = require('node:child_process')
const path = require('node:path')
const {DOM} = require('../../install/support/app')

/** A count of none, in the form of any other count. */
const ZERO_DEFAULTS =
  'The host was asked 0 times:\n0×  a default style, asked once for each kind of element'

/** Replaces what differs between machines and runs, and counts that depend on the engine's internals. */
function normalize(text, app, version) {
  return text
    .replaceAll(app.dir + path.sep, '')
    .replace(/(?<=pages)\\/g, '/')
    .replaceAll(version, '<version>')
    .replace(/Node [\d.]+, \S+/, 'Node <version>, <platform>')
    .replace(/ *[\d.]+ ms/g, ' <time>')
    .replace('The host was never asked.', ZERO_DEFAULTS)
    .replace(/(?<=The host was asked )\d+| *\d+(?=× {2}a default style)/g, '<count>')
}

/** `command` starts with `ferret-dom`, or with the name of a script in fixtures/programs. */
function runCommand(app, {command, input = '', env}) {
  const installed = `node_modules/${DOM}`
  const {bin, version} = app.readJson(`${installed}/package.json`)
  const [name, ...args] = Array.isArray(command) ? command : command.split(' ')
  const script = name in bin ? `${installed}/${bin[name]}` : name
  const options = {cwd: app.dir, env: {...app.env, ...env}, input, encoding: 'utf8'}
  const {status, stdout, stderr} = spawnSync(process.execPath, [script, ...args], options)
  const linesOf = (text) => normalize(text, app, version).split('\n')
  return {status, stdout: linesOf(stdout), stderr: linesOf(stderr)}
}

module.exports = {runCommand}
