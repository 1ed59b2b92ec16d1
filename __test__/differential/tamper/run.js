// Runs a tampering script twice: with upstream, and then in another window with us.
const outcomes = require('../outcome')
const {breaksTree, compile} = require('../steps')
const {countCrash, countOutcome, newTally} = require('../tally')
const {Side} = require('./side')

const isCheck = (code) => /^(await )?check/.test(code)

/** Returns what the test could observe of the step, or `undefined` if the host refused it. */
async function runStep(side, code) {
  const {isAsync, run} = compile(code)
  side.outcome = side.lastCheck = undefined
  if (isAsync) side.beforeYield()
  if (!/^(await |check|tamper|restore)/.test(code)) side.beforeEdit()
  side.mocks.mode = isCheck(code) ? 'quiet' : 'listening'
  let refusal
  try {
    if (isAsync) await run(side.scope)
    else run(side.scope)
  } catch (error) {
    refusal = error
  }
  side.mocks.mode = 'quiet'
  if (!/^(check\(|configure|resetConfig)/.test(code)) side.edited()
  const outcome = side.outcome && outcomes.withLabels(side.outcome, (node) => side.sourceOf(node))
  const {method, lastCheck, hasFallenBack} = side
  return {refusal, outcome, method, lastCheck, hasFallenBack, called: {...side.mocks.called}}
}

/** Upstream's run also fixes the arguments of the checks, which are aimed at the page as it is. */
async function runUpstream(steps, options) {
  const side = new Side(options, false)
  const runs = []
  try {
    for (const step of steps) {
      const seen = await runStep(side, step.code)
      if (seen.refusal && options.strict) throw seen.refusal
      if (breaksTree(options.host, seen.refusal)) break
      const isRepeatable = seen.outcome && !/\bunnamed\d/.test(seen.lastCheck.code)
      if (isRepeatable || !isCheck(step.code)) runs.push({step: seen.lastCheck ?? step, seen})
    }
    return runs
  } finally {
    await side.close()
  }
}

function judge(ours, theirs, tally) {
  const extra = Object.keys(ours.called).filter((label) => !theirs.called[label])
  const {outcome} = theirs
  // Past upstream's crash we may meet a mock that makes us crash too.
  const wentFurther = outcome && outcomes.crashed(outcome) && ours.outcome?.error !== outcome.error
  const metMock = wentFurther && extra.length > 0
  if (metMock || (outcome && outcomes.onlyUpstreamCrashed(ours.outcome ?? {}, outcome))) {
    // Upstream stopped early, so it cannot show which mocks it would have left alone.
    for (const label of extra) theirs.forgiven[label] = true
    return countCrash(tally, outcome)
  }
  const unexpected = extra.filter((label) => !theirs.forgiven[label])
  if (unexpected.length > 0) return `Only our side called the replaced ${unexpected.join(', ')}.`
  if (String(ours.refusal) !== String(theirs.refusal)) {
    return `Different refusals:\n  ours:     ${ours.refusal?.stack}\n  upstream: ${theirs.refusal}`
  }
  if (!outcome) return undefined
  countOutcome(tally, theirs.method, outcome, ours.hasFallenBack ? 'fallen back' : 'tampered')
  const both = [ours.outcome, outcome]
  // A node that lies about its type is printed as a plain object, with the host's private caches.
  const showsCaches = both.some(({error}) => /^\s+Symbol\(/m.test(error))
  const cut = (each) => (showsCaches ? {...each, error: each.error?.split(' {')[0]} : each)
  return outcomes.compare(...both.map(cut), String)
}

async function runTampering(steps, {tally = newTally(), ...options}) {
  const runs = await runUpstream(steps, options)
  const result = await runOurs(runs, tally, options)
  if (!result.difference || options.strict) return result
  // Aiming has made upstream's host parse its sheets, with no mock acting. Now neither side aims.
  const aimed = runs.map((run) => run.step)
  return runOurs(await runUpstream(aimed, options), newTally(), options)
}

async function runOurs(runs, tally, options) {
  const side = new Side(options, true)
  const transcript = []
  const forgiven = {}
  try {
    for (const [index, {step, seen}] of runs.entries()) {
      const ours = await runStep(side, step.code)
      transcript.push(seen.refusal ? `try { ${step.code} } catch {}` : step.code)
      const difference = judge(ours, {...seen, forgiven}, tally)
      if (!difference) continue
      return {difference, transcript, reached: runs.slice(0, index + 1).map((run) => run.step)}
    }
    return {transcript}
  } finally {
    await side.close()
  }
}

module.exports = {runTampering}
