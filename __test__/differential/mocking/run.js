// Runs a mocking script twice: with upstream, and then with ferret-dom in another window.
const outcomes = require('../outcome')
const {corruptsTree, compile} = require('../steps')
const {countCrash, countOutcome, newTally} = require('../tally')
const {MockingSession} = require('./session')

const isCheck = (code) => /^(await )?check/.test(code)

/** Returns what the test could observe of the step, or `undefined` if the host refused it. */
async function runStep(session, code) {
  const {isAsync, run} = compile(code)
  session.outcome = session.lastCheck = undefined
  if (isAsync) session.beforeYield()
  if (!/^(await |check|replaceMember|restore)/.test(code)) session.beforeEdit()
  session.mocks.mode = isCheck(code) ? 'idle' : 'editing'
  let hostError
  try {
    if (isAsync) await run(session.scope)
    else run(session.scope)
  } catch (error) {
    hostError = error
  }
  session.mocks.mode = 'idle'
  if (!/^(check\(|configure|resetConfig)/.test(code)) session.edited()
  const outcome =
    session.outcome && outcomes.withLabels(session.outcome, (node) => session.sourceOf(node))
  const {method, lastCheck, hasFallenBack} = session
  const called = {...session.mocks.called}
  const {hasResetSelectors} = session
  return {hostError, outcome, method, lastCheck, hasFallenBack, hasResetSelectors, called}
}

/** Also resolves each check's arguments against the page, so that our run uses the same ones. */
async function runUpstream(steps, options) {
  const session = new MockingSession(options, false)
  const runs = []
  try {
    for (const step of steps) {
      const seen = await runStep(session, step.code)
      if (seen.hostError && options.strict) throw seen.hostError
      if (corruptsTree(options.host, seen.hostError)) break
      const isRepeatable = seen.outcome && !/\bunnamed\d/.test(seen.lastCheck.code)
      if (isRepeatable || !isCheck(step.code)) runs.push({step: seen.lastCheck ?? step, seen})
    }
    return runs
  } finally {
    await session.close()
  }
}

function judge(ours, reference, tally) {
  const isFromRestart = (label) => ours.hasResetSelectors && label.includes('.addEventListener')
  const extra = Object.keys(ours.called).filter((it) => !reference.called[it] && !isFromRestart(it))
  const {outcome} = reference
  // Where upstream crashes we may go on, reach a mock that it never did, and crash on that.
  const wentFurther = outcome && outcomes.crashed(outcome) && ours.outcome?.error !== outcome.error
  const metMock = wentFurther && extra.length > 0
  if (metMock || (outcome && outcomes.onlyUpstreamCrashed(ours.outcome ?? {}, outcome))) {
    // Upstream stopped early, so it cannot show which mocks it would have left alone.
    for (const label of extra) reference.ignoredMocks[label] = true
    return countCrash(tally, outcome)
  }
  const unexpected = extra.filter((label) => !reference.ignoredMocks[label])
  if (unexpected.length > 0) return `Only our side called the replaced ${unexpected.join(', ')}.`
  if (String(ours.hostError) !== String(reference.hostError)) {
    return `The host threw different errors:\n  ours:     ${ours.hostError?.stack}\n  upstream: ${reference.hostError}`
  }
  if (!outcome) return undefined
  countOutcome(tally, reference.method, outcome, ours.hasFallenBack ? 'upstream' : 'native')
  const both = [ours.outcome, outcome]
  // A node with a mocked `nodeType` is printed as a plain object, with the host's private caches.
  const showsCaches = both.some(({error}) => /^\s+Symbol\(/m.test(error))
  const cut = (each) => (showsCaches ? {...each, error: each.error?.split(' {')[0]} : each)
  return outcomes.compare(...both.map(cut), String)
}

async function runMockingScript(steps, {tally = newTally(), ...options}) {
  const runs = await runUpstream(steps, options)
  const result = await runOurs(runs, tally, options)
  if (!result.difference || options.strict) return result
  // Resolving the arguments made upstream's host parse its sheets while mocks were idle. Rule that
  // out as the cause: run both sides again with the resolved steps.
  const resolvedSteps = runs.map((run) => run.step)
  return runOurs(await runUpstream(resolvedSteps, options), newTally(), options)
}

async function runOurs(runs, tally, options) {
  const session = new MockingSession(options, true)
  const transcript = []
  const ignoredMocks = {}
  try {
    for (const [index, {step, seen}] of runs.entries()) {
      const ours = await runStep(session, step.code)
      transcript.push(seen.hostError ? `try { ${step.code} } catch {}` : step.code)
      const difference = judge(ours, {...seen, ignoredMocks}, tally)
      if (!difference) continue
      return {difference, transcript, reached: runs.slice(0, index + 1).map((run) => run.step)}
    }
    return {transcript}
  } finally {
    await session.close()
  }
}

module.exports = {runMockingScript}
