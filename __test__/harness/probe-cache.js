const util = require('node:util')
const {version} = require('../../package.json')

/** Makes the process forget what the probes whose names start so have found. */
function forgetProbes(prefix = '') {
  const {results = {}} = util[Symbol.for(`ferret-dom.probed.${version}`)] ?? {}
  for (const key of Object.keys(results)) if (key.startsWith(prefix)) delete results[key]
}

module.exports = {forgetProbes}
