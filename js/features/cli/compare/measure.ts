// Runs a test command once, and gathers what its runners report and what it costs.
import type {spawn as nodeSpawn} from 'node:child_process'
import {once} from 'node:events'
import {basename, relative, sep} from 'node:path'
import {stripVTControlCharacters} from 'node:util'
import {SKIPPED_LOG_VARIABLE} from '../../../host/runner/env-variables'
import {causeOf} from '../shared/inputs'
import {Channel} from './channel'
import type {FileResult, Run, Runner} from '../shared/results'
import {UsageMeter} from './resource-usage'

const POLL_MS = 200
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const

export interface Job {
  command: string[]
  cwd: string
  /** Added to this process's environment. */
  env?: NodeJS.ProcessEnv
  /** The path of the bundle of js/entries/compare-hooks.ts. */
  hooks: string
  /** Appends this runner's flags to the command, for a script that overwrites NODE_OPTIONS. */
  appendFlagsOf?: Runner
  /** Called as runners start and as files end. */
  onProgress?(done: number, total: number): void
  onFile?(result: FileResult): void
}

export async function measure(job: Job): Promise<Run> {
  const channel = new Channel(job.hooks)
  const runners: Run['runners'] = []
  const files: FileResult[] = []
  let [total, ended, skippedMs] = [0, 0, 0]

  function takeEvents() {
    for (const event of channel.newEvents()) {
      if (event.kind === 'start') {
        runners.push({runner: event.runner, mode: event.mode})
        total += event.files
      } else if (event.kind === 'file') {
        const path = relative(job.cwd, event.result.file).replaceAll(sep, '/')
        const result = {...event.result, file: event.project ? `${path} [${event.project}]` : path}
        files.push(result)
        job.onFile?.(result)
      } else if (event.kind === 'skipped') skippedMs += event.ms
      else ended++
      if (event.kind === 'start' || event.kind === 'file') job.onProgress?.(files.length, total)
    }
  }

  const {ending, signal} = await runToEnd(job, channel, takeEvents).finally(() => channel.close())
  // With our listener gone, this ends the process as the signal would have.
  if (signal) await new Promise(() => process.kill(process.pid, signal))
  return {...ending, runners, finished: ended >= runners.length, skippedMs, files}
}

async function runToEnd(job: Job, channel: Channel, takeEvents: () => void) {
  const start = performance.now()
  const child = await spawnCommand(job, channel)
  const meter = new UsageMeter(child.pid!)
  let signal: NodeJS.Signals | undefined
  const forward = (name: NodeJS.Signals) => child.kill((signal = name))
  for (const name of SIGNALS) process.on(name, forward)
  const timer = setInterval(() => {
    meter.sample()
    takeEvents()
  }, POLL_MS)
  try {
    const [code, killedBy] = (await once(child, 'exit')) as [number | null, string]
    const cost = {wallMs: performance.now() - start, ...meter.total()}
    takeEvents()
    const output = stripVTControlCharacters(channel.readOutput())
    return {ending: {...cost, exit: code ?? killedBy, output}, signal}
  } finally {
    clearInterval(timer)
    for (const name of SIGNALS) process.off(name, forward)
  }
}

async function spawnCommand({command, cwd, env, appendFlagsOf}: Job, channel: Channel) {
  const [program = '', ...args] = command
  // With CI set, no runner watches or writes a missing snapshot, which the next run would then find.
  const variables: NodeJS.ProcessEnv = {...process.env, CI: 'true', ...env}
  variables[SKIPPED_LOG_VARIABLE] = channel.eventsFile
  if (appendFlagsOf) {
    // Unlike other package managers, npm passes on only the flags that follow `--`.
    if (/^npm(\.cmd)?$/.test(basename(program)) && !args.includes('--')) args.push('--')
    args.push(...channel.flags[appendFlagsOf])
  } else {
    variables.NODE_OPTIONS = `${variables.NODE_OPTIONS ?? ''} ${channel.nodeOption}`
  }
  // Node's own `spawn` cannot start npm.cmd on Windows.
  const spawn = require('cross-spawn') as typeof nodeSpawn
  const {output} = channel
  try {
    const child = spawn(program, args, {cwd, env: variables, stdio: ['ignore', output, output]})
    await once(child, 'spawn')
    return child
  } catch (cause) {
    const hint = /[ =]/.test(program)
      ? '\nGive the command as separate words, and set variables in front of ferret-dom.'
      : ''
    throw new Error(`cannot run "${program}": ${causeOf(cause)}${hint}`, {cause})
  }
}
