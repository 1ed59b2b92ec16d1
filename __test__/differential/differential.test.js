// CI's random runs. `npm run differential` makes the long ones.
const assert = require('node:assert/strict')
const {spawnSync} = require('node:child_process')
const {test} = require('node:test')
const upstream = require('upstream-dom')
const {loadSubject, replay, runCampaign} = require('./campaign')
const {CI_RUNS, spawnRun, titleOf} = require('./ci-runs')

for (const run of CI_RUNS) {
  test(`${titleOf(run)} get upstream's answers`, (t) => {
    const {status, stdout, stderr} = spawnRun(run)
    assert.equal(status, 0, stdout + stderr)
    t.diagnostic(stdout.split('\n')[0])
    if (run.kind === 'mocking') assertBothEnginesAnswered(stdout)
    else assertEnoughWasFound(stdout)
  })
}

function assertEnoughWasFound(summary) {
  const [, share] = /(\d+)% of the queries found something/.exec(summary)
  assert.ok(Number(share) >= 30, `too many answers are empty: ${summary}`)
}

function assertBothEnginesAnswered(summary) {
  const [all, byUpstream] = /(\d+) were in mocking scripts; upstream answered (\d+)/
    .exec(summary)
    .slice(1)
    .map(Number)
  assert.ok(byUpstream > 0 && byUpstream < 0.7 * all, `one side gave too many answers: ${summary}`)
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
  const args = [require.resolve('./run.js'), '--without=style']
  const {status, stderr} = spawnSync(process.execPath, args, {encoding: 'utf8'})
  assert.equal(status, 2)
  assert.match(stderr, /^Unknown feature "style"\. Choose from .*styles/)
})
