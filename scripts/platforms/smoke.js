// Runs each part of the addon that depends on the platform: `node smoke.js <a built package>`.
const assert = require('node:assert/strict')
const {once} = require('node:events')
const fs = require('node:fs')
const net = require('node:net')
const path = require('node:path')
const {test} = require('node:test')
const {setTimeout: sleep} = require('node:timers/promises')
const {Worker} = require('node:worker_threads')
const {JSDOM} = require('jsdom')

process.env.FERRET_DOM = 'native'
const dist = path.resolve(process.argv[2], 'dist')
const dom = require(path.join(dist, 'index.js'))
const {parseHTML, parseMany} = require(path.join(dist, 'html.js'))
const binary = Object.keys(require.cache).find((file) => /ferret-dom\.[\w-]+\.node$/.test(file))
const addon = require(binary)

const activity = () => JSON.parse(addon.loopActivity())

test(`${path.basename(binary)} answers queries on jsdom, before and after an edit`, () => {
  const {document} = new JSDOM('<style>.off {display: none}</style><button>Café</button>').window
  const button = dom.getByRole(document.body, 'button', {name: /café/i})
  assert.equal(dom.computeAccessibleName(button), 'Café')
  button.className = 'off'
  assert.equal(dom.queryByRole(document.body, 'button'), null)
})

test('a deep tree grows the stack', () => {
  const page = parseHTML(`<button>${'<span>'.repeat(20_000)}Deep`, {maxDepth: 30_000})
  assert.equal(page.getAllByRole('button', {name: 'Deep'}).length, 1)
})

test('a batch is parsed on other threads', async () => {
  const outcomes = await parseMany(['<h1>One</h1>', Buffer.from('<h1>Two</h1>')])
  const headings = outcomes.map(({value}) => value.getByRole('heading').textContent)
  assert.deepEqual(headings, ['One', 'Two'])
})

test("libuv's count of requests is read from the right place", async () => {
  const before = activity()
  const requests = [1, 2, 3].map(() => fs.promises.stat(__filename))
  assert.equal(activity().finite, before.finite + 3)
  await Promise.all(requests)
  await sleep(1)
  assert.ok(activity().events > before.events)
})

test('a connection within the process counts once, and its server not at all', async () => {
  const before = activity().open
  const server = net.createServer((socket) => socket.resume()).listen(0, '127.0.0.1')
  await once(server, 'listening')
  const listening = activity().open
  const client = net.connect(server.address().port, '127.0.0.1').resume()
  await Promise.all([once(server, 'connection'), once(client, 'connect')])
  await sleep(1)
  const connected = activity().open
  client.end()
  await once(server.close(), 'close')
  assert.deepEqual([listening, connected], [before, before + 1])
})

test('the hook runs before the loop waits, and lets a worker end', async () => {
  const script = `const {parentPort, workerData} = require('node:worker_threads')
    let calls = 0
    require(workerData).beforeLoopWaits(() => void calls++)
    setTimeout(() => parentPort.postMessage(calls), 200)`
  const worker = new Worker(script, {eval: true, workerData: binary})
  const [[calls], [status]] = await Promise.all([once(worker, 'message'), once(worker, 'exit')])
  assert.ok(calls > 0)
  assert.equal(status, 0)
})
