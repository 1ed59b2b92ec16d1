// Coverage-guided fuzzing with libFuzzer, on the stable toolchain. See docs/internals/testing.md.
import {execFileSync, spawnSync} from 'node:child_process'
import {mkdirSync} from 'node:fs'
import {join} from 'node:path'
import {parseArgs} from 'node:util'

const TARGETS = ['tree', 'decode', 'formats', 'edits', 'cascade', 'names']

/** What cargo-fuzz passes, but for the sanitizer, which needs nightly and our safe code does not. */
const COVERAGE_FLAGS = [
  '-Cpasses=sancov-module',
  '-Cllvm-args=-sanitizer-coverage-level=4',
  '-Cllvm-args=-sanitizer-coverage-inline-8bit-counters',
  '-Cllvm-args=-sanitizer-coverage-pc-table',
  '-Cllvm-args=-sanitizer-coverage-trace-compares',
]

function build(): string {
  const host = /^host: (.+)$/m.exec(execFileSync('rustc', ['-vV'], {encoding: 'utf8'}))?.[1] ?? ''
  // Naming the target keeps the flags away from build scripts.
  execFileSync('cargo', ['build', '--release', '--target', host, '--target-dir', 'target'], {
    cwd: __dirname,
    stdio: 'inherit',
    env: {...process.env, RUSTFLAGS: COVERAGE_FLAGS.join(' ')},
  })
  return join(__dirname, 'target', host, 'release', 'ferret-dom-fuzz')
}

function fuzz(binary: string, target: string, seconds: number): boolean {
  const [corpus, findings] = [join(__dirname, 'corpus', target), join(__dirname, 'findings')]
  for (const folder of [corpus, findings]) mkdirSync(folder, {recursive: true})
  const flags = {
    max_total_time: seconds,
    max_len: 2048,
    timeout: 10,
    dict: join(__dirname, 'words.dict'),
    artifact_prefix: join(findings, `${target}-`),
  }
  const args = Object.entries(flags).map(([name, value]) => `-${name}=${value}`)
  const {status, stderr} = spawnSync(binary, [...args, corpus, join(__dirname, 'seeds')], {
    env: {...process.env, FUZZ_TARGET: target},
    encoding: 'utf8',
    maxBuffer: Infinity,
  })
  const [, runs, edges] = /^#(\d+)\s+DONE\s+cov: (\d+)/m.exec(stderr) ?? []
  if (status === 0) console.log(`${target}: nothing found in ${runs} runs, ${edges} edges covered`)
  else console.error(`${target}: FAILED\n${stderr.replace(/^#\d+\s+(NEW|REDUCE|pulse).*\n/gm, '')}`)
  return status === 0
}

const {values, positionals} = parseArgs({
  allowPositionals: true,
  options: {seconds: {type: 'string', default: '30'}, help: {type: 'boolean'}},
})
const usage = `Usage: npm run fuzz -- [--seconds N] [${TARGETS.join('|')}]...`
if (values.help) {
  console.log(usage)
  process.exit(0)
}
const seconds = Number(values.seconds)
if (!Number.isInteger(seconds) || seconds < 1 || positionals.some((it) => !TARGETS.includes(it))) {
  console.error(usage)
  process.exit(2)
}
const binary = build()
const passed = (positionals.length > 0 ? positionals : TARGETS).map((target) =>
  fuzz(binary, target, seconds),
)
process.exitCode = passed.every(Boolean) ? 0 : 1
