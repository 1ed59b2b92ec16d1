// Rehearses a release of the Linux x64 package against a Verdaccio of its own, on loopback.
const assert = require('node:assert/strict')
const {spawn} = require('node:child_process')
const {once} = require('node:events')
const fs = require('node:fs')
const net = require('node:net')
const {after, before, test} = require('node:test')
const {dependencies, version} = require('../../package.json')
const {App, DOM, checkout, manifest} = require('./support/app')
const {SMOKE_DEPENDENCIES, assertAnswers} = require('./support/smoke')
const {registry, toolEnv, toolPath} = require('./support/tools')

const home = new App({env: toolEnv()})
let server
let address

async function freePort() {
  const probe = net.createServer().listen(0, '127.0.0.1')
  await once(probe, 'listening')
  const {port} = probe.address()
  await once(probe.close(), 'close')
  return port
}

before(async () => {
  address = `127.0.0.1:${await freePort()}`
  // It has no uplink: it serves what is published to it and nothing else.
  home.write({
    'config.yaml': {
      storage: './storage',
      max_body_size: '50mb',
      web: {enable: false},
      packages: {'ferret-dom*': {access: '$all', publish: '$all'}},
      log: {type: 'stdout', level: 'warn'},
    },
    // npm will not publish without a token, though this server asks for none.
    npmrc: `//${address}/:_authToken=rehearsal\n`,
  })
  const args = [toolPath('verdaccio/bin/verdaccio'), '--config', 'config.yaml', '--listen', address]
  server = spawn('node', args, {
    cwd: home.dir,
    env: home.env,
    stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
  })
  const [started] = await Promise.race([once(server, 'message'), once(server, 'exit')])
  assert.deepEqual(started, {verdaccio_started: true})
})

after(() => server?.kill())

const publish = (args) =>
  new App({dir: checkout, env: home.env}).attempt(
    `npx tsx scripts/publish.ts ${args} -- --registry http://${address} --userconfig "${home.path('npmrc')}"`,
  )

test('a release that lacks a binary publishes nothing', () => {
  const {status, output} = publish('')
  assert.equal(status, 1)
  assert.match(output, /Nothing was published[^]*ferret-dom\.darwin-arm64\.node/)
  assert.equal(fs.existsSync(home.path('storage/ferret-dom-linux-x64-gnu')), false)
})

test('the published package installs, and loads its binary from the platform package', () => {
  const published = publish('--only linux-x64-gnu')
  assert.equal(published.status, 0, published.output)
  const again = publish('--only linux-x64-gnu')
  assert.deepEqual([again.status, again.output.match(/is published already/g)?.length], [0, 2])

  const app = new App({env: home.env})
  app
    .write({'package.json': manifest({...SMOKE_DEPENDENCIES, ...dependencies, [DOM]: '10.4.2'})})
    .run('npm install')
  // Our dependencies are installed by now, and upstream's scope stays on the usual registry.
  app.run(
    `npm install -D ${DOM}@npm:ferret-dom@${version} --ignore-scripts --prefer-offline=false ` +
      `--registry http://${address} --@testing-library:registry=${registry}`,
  )
  assertAnswers(app)
  assert.equal(
    app.run('find node_modules -name "*.node"').stdout.trim(),
    'node_modules/ferret-dom-linux-x64-gnu/ferret-dom.linux-x64-gnu.node',
  )

  fs.rmSync(app.path('node_modules/ferret-dom-linux-x64-gnu'), {recursive: true})
  const {output} = app.run(`node -p "require('${DOM}').engine()"`)
  assert.match(output, /^js\n.*nor the package ferret-dom-linux-x64-gnu/)
})
