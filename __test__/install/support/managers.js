const {App} = require('./app')
const {toolEnv} = require('./tools')

const yarn4 = (nodeLinker) => ({
  version: 'Yarn 4',
  command: 'yarn',
  files: {'.yarnrc.yml': `nodeLinker: ${nodeLinker}\n`},
  noScripts: '--mode=skip-build',
})

const MANAGERS = {
  'npm 11': {command: 'npm'},
  'npm 12': {command: 'npm'},
  'pnpm 9': {command: 'pnpm'},
  'pnpm 10': {command: 'pnpm'},
  'pnpm 12': {command: 'pnpm'},
  'Yarn 1': {command: 'yarn'},
  'Yarn 4': yarn4('node-modules'),
  "Yarn 4 with Plug'n'Play": yarn4('pnp'),
  Bun: {command: 'bun'},
}

/** An empty app in which `command` is the named package manager. */
function appFor(name, env) {
  const {version = name, command, files = {}, noScripts = '--ignore-scripts'} = MANAGERS[name]
  const app = new App({env: {...toolEnv({manager: version}), ...env}}).write(files)
  return {app, command, noScripts, add: command === 'npm' ? 'npm install -D' : `${command} add -D`}
}

module.exports = {appFor, managerNames: Object.keys(MANAGERS)}
