// Tells the statistics and `compare` how much of a test file's time was skipped.
import fs from 'node:fs'
import {relative} from 'node:path'
import {writeToStderr} from '../../../host/terminal/stderr'
import {oneLine} from '../../../host/terminal/describe'
import {SKIPPED_LOG_VARIABLE} from '../../../host/runner/env-variables'
import type {Skipped} from './skipper'

const {appendFileSync} = fs
const {stringify} = JSON
const {FERRET_DOM_STATS: stats, [SKIPPED_LOG_VARIABLE]: log} = process.env
const startFolder = process.cwd()

export function reportSkipped(file: string, {milliseconds, jumps}: Skipped): void {
  if (jumps === 0) return
  if (stats === '1') {
    const name = oneLine(relative(startFolder, file), 200)
    const count = `${jumps} ${jumps === 1 ? 'jump' : 'jumps'}`
    writeToStderr(`ferret-dom skipped ${milliseconds} ms of idle time in ${name}, in ${count}`)
  }
  try {
    if (log) appendFileSync(log, `${stringify({kind: 'skipped', ms: milliseconds})}\n`)
  } catch {
    // `compare` has ended.
  }
}
