const {spawnSync} = require('node:child_process')
const path = require('node:path')

const checkout = path.join(__dirname, '..', '..', '..')

/**
 * Calls `main` in a new process, and returns its result with what the process printed to stderr.
 * `main` receives `openWindow`, and its `require` starts from `cwd`.
 */
function inChildProcess(main, {cwd = checkout, env} = {}) {
  const hosts = JSON.stringify(require.resolve('../../harness'))
  const script = `Promise.resolve((${main})(require(${hosts}).openWindow))
    .then(result => console.log(JSON.stringify(result ?? null)))`
  const {status, stdout, stderr} = spawnSync(process.execPath, ['-e', script], {
    cwd,
    env: {...process.env, FERRET_DOM: undefined, FERRET_DOM_STATS: undefined, ...env},
    encoding: 'utf8',
  })
  return {status, stderr, result: status === 0 ? JSON.parse(stdout) : undefined}
}

module.exports = {checkout, inChildProcess}
