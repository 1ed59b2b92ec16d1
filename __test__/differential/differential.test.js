// A short run on each host. `npm run differential` makes the long one.
const assert = require('node:assert/strict')
const {spawnSync} = require('node:child_process')
const {test} = require('node:test')
const upstream = require('upstream-dom')
const hosts = require('../harness')
const {loadSubject, replay, runCampaign} = require('./campaign')

const QUERIES = 200

function run(node, ...args) {
  return spawnSync(node, [require.resolve('./run.js'), ...args], {encoding: 'utf8'})
}

for (const [index, host] of hosts.everyVersion.entries()) {
  test(`${QUERIES} random queries get upstream's answers on ${host}`, (t) => {
    const options = [
      `--host=${host}`,
      `--queries=${QUERIES}`,
      `--seed=${100 * index}`,
      '--without=tampering',
    ]
    const {status, stdout, stderr} = run(hosts.nodeFor(host), ...options)
    assert.equal(status, 0, stdout + stderr)
    const [, share] = /(\d+)% of the queries found something/.exec(stdout)
    assert.ok(Number(share) >= 30, `too many answers are empty: ${stdout}`)
    t.diagnostic(stdout.split('\n')[0])
  })
}

for (const [index, host] of hosts.everyVersion.entries()) {
  test(`so do ${QUERIES} among spies and mocks on ${host}`, () => {
    const options = [`--host=${host}`, `--queries=${QUERIES}`, `--seed=${100 * index}`]
    const only = '--without=mixed,dense-styles,dense-names'
    const {status, stdout, stderr} = run(hosts.nodeFor(host), ...options, only)
    assert.equal(status, 0, stdout + stderr)
    const [all, byUpstream] = /(\d+) were in tampering scripts; upstream answered (\d+)/
      .exec(stdout)
      .slice(1)
      .map(Number)
    assert.ok(byUpstream > 0 && byUpstream < 0.7 * all, `one side gave too many answers: ${stdout}`)
  })
}

test('a difference shrinks to a few statements, which reproduce it', async () => {
  const queryAllByText = (...args) => upstream.queryAllByText(...args).filter(({id}) => id !== 'a')
  const options = {host: 'happy-dom', subject: {...loadSubject(), queryAllByText}}
  const {failures} = await runCampaign({...options, queries: 5000, features: ['mixed']})
  const [{transcript, difference}] = failures
  assert.ok(transcript.length <= 4, transcript.join('\n'))
  assert.equal((await replay(transcript.join('\n'), options)).difference, difference)
})

test('a misspelt option is refused', () => {
  const {status, stderr} = run(process.execPath, '--without=style')
  assert.equal(status, 2)
  assert.match(stderr, /^Unknown feature "style"\. Choose from .*styles/)
})
