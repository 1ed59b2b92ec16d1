// The package managers and Node versions in ../tools, which exist for Linux x64.
const fs = require('node:fs')
const path = require('node:path')
const {App, checkout, tempDir} = require('./app')

const tools = new App({dir: path.join(__dirname, '..', 'tools')})
tools.run(`node "${path.join(checkout, 'scripts', 'install-once.mjs')}"`)

const toolPath = (file) => tools.path(path.join('node_modules', file))

const MANAGERS = {
  'npm 11': {npm: 'npm11/bin/npm-cli.js', npx: 'npm11/bin/npx-cli.js'},
  'npm 12': {npm: 'npm12/bin/npm-cli.js', npx: 'npm12/bin/npx-cli.js'},
  'pnpm 9': {pnpm: 'pnpm9/bin/pnpm.cjs'},
  'pnpm 10': {pnpm: 'pnpm10/bin/pnpm.cjs'},
  'pnpm 12': {pnpm: 'pnpm12/bin/pnpm.mjs'},
  'Yarn 1': {yarn: 'yarn1/bin/yarn.js'},
  'Yarn 4': {yarn: 'yarn4/bin/yarn.js'},
}

const npmConfig = (key) => tools.run(`npm config get ${key}`).stdout.trim()
const registry = npmConfig('registry')
const cafile = npmConfig('cafile')

/** Variables under which `node`, and `npm`, `pnpm`, `yarn` or `bun`, are the given versions. */
function toolEnv({node = 24, manager = 'npm 11'} = {}) {
  const bin = tempDir('bin')
  fs.symlinkSync(toolPath(`node${node}/bin/node`), path.join(bin, 'node'))
  for (const [name, script] of Object.entries({...MANAGERS['npm 11'], ...MANAGERS[manager]})) {
    const shim = `#!/bin/sh\nexec node "${toolPath(script)}" "$@"\n`
    fs.writeFileSync(path.join(bin, name), shim, {mode: 0o755})
  }
  // The package `bun` links its binary in an install script, and scripts are off.
  if (manager === 'Bun')
    fs.symlinkSync(toolPath('@oven/bun-linux-x64/bin/bun'), path.join(bin, 'bun'))
  return {
    PATH: bin + path.delimiter + process.env.PATH,
    // Every tool reaches the registry as this machine's npm does.
    npm_config_registry: registry,
    // Yarn 1 caches a tarball by its relative path, and would install an earlier build's.
    ...(manager === 'Yarn 1' && {YARN_REGISTRY: registry, YARN_CACHE_FOLDER: tempDir('yarn')}),
    ...(manager === 'Yarn 4' && {YARN_NPM_REGISTRY_SERVER: registry, YARN_ENABLE_TELEMETRY: '0'}),
    ...(cafile !== 'null' && {NODE_EXTRA_CA_CERTS: cafile}),
  }
}

module.exports = {registry, toolEnv, toolPath}
