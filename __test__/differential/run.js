// The long differential run. See `--help`.
const {spawnSync} = require('node:child_process')
const fs = require('node:fs')
const {parseArgs} = require('node:util')
const hosts = require('../harness')
const {formatFailure, loadSubject, replay, runCampaign} = require('./campaign')
const {FEATURES, KINDS} = require('./generate/script-builder')

const HELP = `Compares ferret-dom with upstream on random documents, edits and queries.

  --host a,b        of ${hosts.everyVersion.join(', ')} (default: all)
  --queries N       per host (default: 100000)
  --seconds N       stop sooner if a host takes longer than this
  --seed N          of the first script; the next has N + 1 (default: 1)
  --only a,b        use these features alone
  --without a,b     use all features but these
  --differences N   stop after this many (default: 1)
  --no-shrink       print a failing script as it is
  --replay FILE     run a printed reproduction
  --dist FOLDER     the build to test (default: dist)

Features:
${Object.entries(FEATURES)
  .map(([name, meaning]) => `  ${name.padEnd(18)}${meaning}`)
  .join('\n')}`

function listOf(text, known, what) {
  const names = text.split(',').filter(Boolean)
  const unknown = names.find((name) => !known.includes(name))
  if (unknown) throw new Error(`Unknown ${what} "${unknown}". Choose from ${known.join(', ')}.`)
  return names
}

function wholeNumber(text, flag) {
  if (!/^\d+$/.test(text)) throw new Error(`--${flag} takes a whole number, not "${text}".`)
  return Number(text)
}

function readOptions() {
  const text = (fallback) => ({type: 'string', default: fallback})
  const allFeatures = Object.keys(FEATURES)
  const {values} = parseArgs({
    options: {
      host: text(hosts.everyVersion.join()),
      queries: text('100000'),
      seconds: text(undefined),
      seed: text('1'),
      only: text(allFeatures.join()),
      without: text(''),
      differences: text('1'),
      replay: text(undefined),
      dist: text(undefined),
      'no-shrink': {type: 'boolean'},
      help: {type: 'boolean'},
    },
  })
  const without = listOf(values.without, allFeatures, 'feature')
  const features = listOf(values.only, allFeatures, 'feature').filter(
    (name) => !without.includes(name),
  )
  if (!features.some((name) => KINDS.includes(name))) {
    throw new Error(`Keep one kind of script: ${KINDS.join(', ')}.`)
  }
  return {
    ...values,
    hosts: listOf(values.host, hosts.everyVersion, 'host'),
    queries: wholeNumber(values.queries, 'queries'),
    seconds: values.seconds && wholeNumber(values.seconds, 'seconds'),
    seed: wholeNumber(values.seed, 'seed'),
    maxFailures: wholeNumber(values.differences, 'differences'),
    features,
    shrink: !values['no-shrink'],
  }
}

function printSummary(
  host,
  {
    queries,
    scripts,
    nonEmpty,
    errors,
    otherCalls,
    mockingQueries,
    answeredByUpstream,
    crashes,
    failures,
  },
  seconds,
) {
  const share = (count) => `${Math.round((100 * count) / queries)}%`
  console.log(
    `${host} (${hosts.versionOf(host)}): ${failures.length} differences in ${queries} queries ` +
      `and ${otherCalls} other calls (${scripts} scripts, ${seconds.toFixed(0)} s); ` +
      `${share(nonEmpty)} of the queries found something, ${share(errors)} threw`,
  )
  if (mockingQueries > 0) {
    console.log(
      `  ${mockingQueries} were in mocking scripts; upstream answered ${answeredByUpstream} of those`,
    )
  }
  for (const [cause, count] of crashes) {
    console.log(`  not compared, because only upstream crashed: ${count} × ${cause}`)
  }
}

async function runHere(host, options) {
  const subject = loadSubject(options.dist)
  const onFailure = (failure) => console.log(`${formatFailure(host, failure)}\n`)
  if (options.replay) {
    const result = await replay(fs.readFileSync(options.replay, 'utf8'), {host, subject})
    if (result.difference) onFailure(result)
    else console.log(`${host}: no difference`)
    return !result.difference
  }
  const start = performance.now()
  // A run that is interrupted still says how far it came.
  const interruption = new AbortController()
  for (const name of ['SIGINT', 'SIGTERM']) process.once(name, () => interruption.abort())
  const {signal} = interruption
  const result = await runCampaign({...options, host, subject, onFailure, signal})
  printSummary(host, result, (performance.now() - start) / 1000)
  if (signal.aborted) process.exit(130)
  return result.failures.length === 0
}

function runInChild(host) {
  const node = hosts.nodeFor(host)
  const args = [__filename, ...process.argv.slice(2), '--host', host]
  return spawnSync(node, args, {stdio: 'inherit'}).status === 0
}

async function main() {
  const options = readOptions()
  if (options.help) return console.log(HELP)
  for (const host of options.hosts) {
    const isOnlyHost = options.hosts.length === 1 && hosts.runsHere(host)
    const passed = isOnlyHost ? await runHere(host, options) : runInChild(host)
    if (!passed) process.exitCode = 1
  }
}

main().catch((error) => {
  console.error(error.cause ? error : error.message)
  process.exitCode = 2
})
