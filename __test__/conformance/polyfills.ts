// Plays the same scenarios in Chromium and on the polyfilled hosts, and compares every event.
// `--update` rewrites the record that the tests use. `--random N` adds that many random walks.
import {readFileSync, writeFileSync} from 'node:fs'
import {join} from 'node:path'
import {parseArgs} from 'node:util'
import {launch, openTab} from './chromium/browser'
import {connect, type Scenario} from './polyfills/play'
import {playRandomly} from './polyfills/random'
import {loadHosts} from './support'

const TESTS = join(__dirname, '../api/polyfills')
const RECORD = join(TESTS, 'chromium.json')
const STEPS_OF_A_WALK = 24

interface Played {
  scenario: Scenario
  lines: string[]
}

async function playInChromium(walks: number): Promise<Record<string, Played>[]> {
  const scenarios = require(join(TESTS, 'scenarios')) as Record<string, Scenario>
  const written: Record<string, Played> = {}
  const random: Record<string, Played> = {}
  const browser = await launch()
  try {
    const player = await connect(await openTab(browser))
    for (const [name, scenario] of Object.entries(scenarios)) {
      await player.start(scenario.html)
      const lines = []
      for (const step of scenario.steps) lines.push(await player.play(step))
      written[name] = {scenario, lines}
    }
    for (let seed = 1; seed <= walks; seed++) {
      random[`walk ${seed}`] = await playRandomly(player, seed * 7919, STEPS_OF_A_WALK)
    }
  } finally {
    await browser.close()
  }
  return [written, random]
}

/** Prints the first step that differs in each scenario. */
async function compare(host: string, played: Record<string, Played>): Promise<void> {
  const {playOnHost} = require(join(TESTS, 'support'))
  const cases = Object.entries(played)
  let agreed = 0
  for (const [name, {scenario, lines}] of cases) {
    const ours = (await playOnHost(host, scenario)) as string[]
    const index = lines.findIndex((line, at) => line !== ours[at])
    if (index < 0) {
      agreed++
      continue
    }
    process.exitCode = 1
    console.log(`${name}, step ${index + 1}: ${JSON.stringify(scenario.steps[index])}`)
    console.log(
      `  before:   ${lines[index - 1]}\n  Chromium: ${lines[index]}\n  ours:     ${ours[index]}`,
    )
  }
  const steps = cases.flatMap(([, {lines}]) => lines).length
  console.log(`${host}: ${agreed} of ${cases.length} agree (${steps} steps)`)
}

async function main(): Promise<void> {
  const {values, positionals} = parseArgs({
    allowPositionals: true,
    options: {update: {type: 'boolean'}, random: {type: 'string', default: '0'}},
  })
  const hosts = loadHosts() as unknown as {everyVersion: string[]; runsHere(host: string): boolean}
  const [written = {}, random = {}] = await playInChromium(Number(values.random))
  const record = Object.fromEntries(Object.entries(written).map(([name, it]) => [name, it.lines]))
  if (values.update) writeFileSync(RECORD, `${JSON.stringify(record, null, 2)}\n`)
  else if (JSON.stringify(record) !== JSON.stringify(JSON.parse(readFileSync(RECORD, 'utf8')))) {
    console.log('Chromium differs from the record. Run this with --update, and read the diff.')
    process.exitCode = 1
  }
  for (const host of positionals.length > 0 ? positionals : hosts.everyVersion) {
    if (hosts.runsHere(host)) await compare(host, {...written, ...random})
    else console.log(`${host}: not run, as it needs a newer Node`)
  }
}

main().catch((error: Error) => {
  console.error(error)
  process.exitCode = 1
})
