// Runs scripts until enough queries are compared, and shrinks those that show a difference.
const fs = require('node:fs')
const {createRequire} = require('node:module')
const path = require('node:path')
const vm = require('node:vm')
const hosts = require('../harness')
const {FEATURES} = require('./generate/script-builder')
const {scripts} = require('./generate/script')
const {Difference, Session} = require('./session')
const {forgetProbes} = require('../harness/probe-cache')
const {corruptsTree, compile} = require('./steps')
const {newTally} = require('./tally')
const {runMockingScript} = require('./mocking/run')
const {findMockableMembers} = require('./mocking/mockable-members')

/** A script that only fails as a whole would otherwise be shrunk for many minutes. */
const SHRINKING_MS = 30_000

const fc = hosts.require('fast-check')

/** A script's pages are so small that they would be read whole, which has less to go wrong. */
function deferringAlways(core) {
  core.deferral.elementsPerRequest = 0
  return core
}

/** Returns a function that gives a new copy of the module, which has yet to learn about any host. */
function freshCopyLoader(file) {
  const parameters = ['module', 'require', '__filename', '__dirname']
  const evaluate = vm.compileFunction(fs.readFileSync(file, 'utf8'), parameters, {filename: file})
  return () => {
    const module = {}
    evaluate(module, createRequire(file), file, path.dirname(file))
    return deferringAlways(module.exports)
  }
}

/**
 * Loads the build at `dist`, or at TEST_DIST, or the checkout's. The native engine is required, or a
 * fallback would compare upstream with itself.
 */
function loadSubject(dist = process.env.TEST_DIST ?? path.join(__dirname, '../../dist')) {
  process.env.FERRET_DOM = 'native'
  const api = require(path.resolve(dist, 'index.js'))
  const core = path.resolve(dist, 'core.js')
  const {speedUpStyles, watchShadowHosts} = deferringAlways(require(core))
  return {...api, speedUpStyles, watchShadowHosts, dist, loadFreshCopy: freshCopyLoader(core)}
}

/**
 * Runs the steps in a fresh window. Returns the `difference`, if any, and a `transcript` of the
 * statements that ran, with the arguments of the checks written out.
 */
async function runSteps(steps, options) {
  // Or only a process's first script would meet a host that has yet to be probed.
  for (const probe of ['cascade', 'defaults', 'ids', 'selectors']) forgetProbes(`${probe} `)
  if (steps.some(({code}) => code === 'useSeparateWindows()'))
    return runMockingScript(steps, options)
  const session = new Session(options)
  const transcript = []
  try {
    for (const [index, {code, isQuery, keepsStyles}] of steps.entries()) {
      const {isAsync, run} = compile(code)
      session.lastCheck = undefined
      if (isAsync) session.beforeYield()
      try {
        if (isAsync) await run(session.scope)
        else run(session.scope)
        transcript.push(session.lastCheck?.code ?? code)
      } catch (error) {
        if (error instanceof Difference) {
          transcript.push(session.lastCheck.code)
          const reached = [...steps.slice(0, index), session.lastCheck]
          return {difference: error.message, reached, transcript}
        }
        // The host may refuse an edit, and shrinking removes nodes. A check itself never throws.
        if (session.lastCheck !== undefined || options.strict) throw error
        if (corruptsTree(options.host, error)) break
        transcript.push(`try { ${code} } catch {}`)
      }
      if (!isQuery && !keepsStyles) session.edited()
    }
    return {transcript}
  } finally {
    await session.close()
  }
}

/** Runs a reproduction as `run.js` prints it: one statement a line. */
function replay(source, options) {
  const lines = source.split('\n').map((line) => line.trim())
  const steps = lines.filter((line) => line && !line.startsWith('//')).map((code) => ({code}))
  return runSteps(steps, {...options, strict: true})
}

/** On jsdom 27 to 29 this selector overflows the stack, and its answer depends on the caller's depth. */
function withoutNthOf(steps, host) {
  if (!/^jsdom2[789]$/.test(host)) return steps
  return steps.map((step) => ({...step, code: step.code.replaceAll('(1 of .p)', '(1)')}))
}

/** Runs the script of one seed. Returns its shrunk failure, if it fails. */
async function checkSeed(seed, {features, mockable, shrink, tally, ...options}) {
  let failure
  let deadline = Infinity
  const property = fc.asyncProperty(scripts(features, mockable), async (script) => {
    if (performance.now() > deadline) return true
    const steps = withoutNthOf(script.steps, options.host)
    const result = await runSteps(steps, {...options, tally: failure ? newTally() : tally})
    if (result.difference === undefined) return true
    script.reached = result.reached
    if (!failure) deadline = performance.now() + SHRINKING_MS
    failure = {seed, ...result}
    return false
  })
  const details = await fc.check(property, {seed, numRuns: 1, endOnFailure: !shrink})
  if (details.failed && !/returning false/.test(details.errorInstance.message)) {
    throw new Error(`The script of seed ${seed} broke the harness.`, {cause: details.errorInstance})
  }
  return failure
}

/** Compares `subject` with upstream on `host`, with the scripts of `seed`, `seed + 1` and so on. */
async function runCampaign({
  host,
  subject,
  queries,
  seconds = Infinity,
  seed = 1,
  features = Object.keys(FEATURES),
  maxFailures = 1,
  shrink = true,
  onFailure,
  signal,
}) {
  const tally = newTally()
  const failures = []
  let next = seed
  const sample = hosts.openWindow(host)
  const mockable = findMockableMembers(sample, subject.dist)
  await hosts.closeWindow(sample)
  const deadline = performance.now() + 1000 * seconds
  const isStopped = () => signal?.aborted || performance.now() >= deadline
  while (tally.queries < queries && failures.length < maxFailures && !isStopped()) {
    const failure = await checkSeed(next++, {host, subject, features, mockable, shrink, tally})
    if (failure) {
      failures.push(failure)
      onFailure?.(failure)
    }
  }
  return {...tally, scripts: next - seed, failures}
}

function formatFailure(host, {seed, transcript, difference}) {
  const comment = (text) => text.replace(/^/gm, '// ')
  const heading = seed === undefined ? host : `${host}, seed ${seed}`
  return [comment(heading), ...transcript, comment(difference)].join('\n')
}

module.exports = {formatFailure, loadSubject, replay, runCampaign}
